package dev.gatehouse.system.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.Optional;

/** Appeals against warnings, timeouts, and the bans of a workspace or the platform. */
final class AppealSteps {
    static final List<Route> ROUTES = List.of(
            new Route("createAppeal", 7, AppealSteps::appeal),
            new Route("decideAppeal", 3, AppealSteps::decide),
            new Route("decidePlatformAppeal", 2, AppealSteps::decideOnPlatform));

    private static final String NO_ID = "01KCWQ8Y2E5F1A9S4K7M3PTN6H";

    private AppealSteps() {}

    private static Step appeal(Dice dice) {
        List<Penalty> known = dice.world.penalties.stream()
                .filter(penalty -> penalty.workspace
                        .map(workspace -> !workspace.deleted && workspace.everMembers.contains(penalty.target))
                        .orElse(penalty.target != Person.STRANGER))
                .toList();
        if (known.isEmpty()) {
            return Step.of(new Verdict(dice.user()).refuse(true, 404, "sanction_not_found"))
                    .sending(Json.of("sanction_id", NO_ID, "text", "Please"));
        }
        Penalty penalty = dice.of(known);
        Person caller = dice.oneIn(4) ? dice.caller() : penalty.target;
        Verdict verdict = new Verdict(caller)
                .refuse(caller != penalty.target, 404, "sanction_not_found")
                .thenRefuse(!penalty.isAppealable(), 409, "already_appealed");
        return Step.of(verdict)
                .sending(Json.of("sanction_id", penalty.id, "text", "Please"))
                .thenWith(answer -> penalty.appealAs(answer.at("/appeal/id").asText()));
    }

    private static Step decide(Dice dice) {
        Person caller = dice.caller();
        boolean grants = dice.oneIn(2);
        boolean restores = dice.oneIn(2);
        Optional<Penalty> drawn = appealed(dice, /* onPlatform= */ false);
        Workspace workspace = drawn.flatMap(penalty -> penalty.workspace).orElseGet(dice::workspace);
        // Someone below admin gets 404 if they moderate a channel, and otherwise 403.
        boolean belowAdmin = workspace.rank(caller).below(Rank.ADMIN);
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, caller)
                .refuse(drawn.isEmpty() || belowAdmin, 404, "appeal_not_found");
        drawn.ifPresent(penalty -> verdict.thenRefuse(caller == penalty.target, 403, "own_appeal")
                .thenRefuse(!mayLift(penalty, caller), 404, "may_not_lift")
                .thenRefuse(penalty.decided, 409, "already_decided")
                .thenRefuse(
                        !grants
                                && caller == penalty.author
                                && workspace.members.keySet().stream()
                                        .anyMatch(other -> other != caller && mayLift(penalty, other)),
                        403,
                        "own_sanction"));
        return Step.of(verdict, workspace.id)
                .sending(restores ? terms(drawn, grants) : terms(drawn, grants).put("restore_membership", false))
                .thenWith(answer -> {
                    Penalty penalty = drawn.orElseThrow();
                    penalty.decided = true;
                    penalty.denied = !grants;
                    if (grants && penalty.kind == Penalty.Kind.BAN) {
                        workspace.wonAppealAgainstBan.add(penalty.target);
                    }
                    workspace.log.add(Action.DECIDE_APPEAL);
                    assertThat(answer.get("restored").asBoolean())
                            .isEqualTo(grants && penalty.isInForce(dice.world) && lift(penalty, restores));
                });
    }

    /** ROOT imposes every platform ban, and the shared stack knows other platform admins, so it can only grant. */
    private static Step decideOnPlatform(Dice dice) {
        World world = dice.world;
        Person caller = dice.oneIn(3) ? dice.caller() : Person.ROOT;
        boolean grants = dice.oneIn(2);
        Optional<Penalty> drawn = appealed(dice, /* onPlatform= */ true);
        Verdict verdict = new Verdict(world, caller)
                .thenRefuse(caller != Person.ROOT, 403, "insufficient_role")
                .thenRefuse(drawn.isEmpty(), 404, "appeal_not_found")
                .thenRefuse(drawn.filter(penalty -> penalty.decided).isPresent(), 409, "already_decided")
                .thenRefuse(!grants, 403, "own_sanction");
        return Step.of(verdict).sending(terms(drawn, grants)).then(() -> {
            Penalty penalty = drawn.orElseThrow();
            penalty.decided = true;
            world.log.add(Action.DECIDE_APPEAL);
            if (penalty.isInForce(world)) {
                world.platformBans.remove(penalty.target);
                world.log.add(Action.UNBAN_USER);
            }
        });
    }

    private static boolean mayLift(Penalty penalty, Person person) {
        Workspace workspace = penalty.workspace.orElseThrow();
        if (person == penalty.target
                || !Rules.actAs(Rank.ADMIN, workspace, person).allowed()) {
            return false;
        }
        boolean timeout = penalty.kind == Penalty.Kind.TIMEOUT;
        Person author =
                timeout && penalty.isInForce(workspace.world) ? workspace.timeouts.get(penalty.target) : penalty.author;
        return penalty.kind == Penalty.Kind.BAN
                || workspace.outranks(person, penalty.target)
                || (timeout && workspace.overrules(person, author));
    }

    /** Returns whether the appellant is a member again. */
    private static boolean lift(Penalty penalty, boolean restores) {
        Workspace workspace = penalty.workspace.orElseThrow();
        penalty.over = true;
        if (penalty.kind == Penalty.Kind.BAN) {
            return SanctionSteps.lift(workspace, penalty.target, restores);
        }
        if (penalty.kind == Penalty.Kind.TIMEOUT) {
            workspace.timeouts.remove(penalty.target);
        }
        workspace.log.add(penalty.kind == Penalty.Kind.TIMEOUT ? Action.REMOVE_TIMEOUT : Action.REMOVE_WARNING);
        return false;
    }

    private static Optional<Penalty> appealed(Dice dice, boolean onPlatform) {
        List<Penalty> appealed = dice.world.penalties.stream()
                .filter(penalty -> !penalty.appeal.isEmpty() && penalty.workspace.isEmpty() == onPlatform)
                .toList();
        return appealed.isEmpty() ? Optional.empty() : Optional.of(dice.of(appealed));
    }

    private static ObjectNode terms(Optional<Penalty> appealed, boolean grants) {
        return Json.of(
                "appeal_id",
                appealed.map(penalty -> penalty.appeal).orElse(NO_ID),
                "decision",
                grants ? "granted" : "denied",
                "statement",
                "Our answer");
    }
}
