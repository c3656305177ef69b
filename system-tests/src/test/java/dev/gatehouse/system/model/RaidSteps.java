package dev.gatehouse.system.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.List;

/** Pausing invites, and undoing one. */
final class RaidSteps {

    static final List<Route> ROUTES = List.of(
            new Route("pauseInvites", 1, dice -> setPaused(dice, true)),
            new Route("resumeInvites", 3, dice -> setPaused(dice, false)),
            new Route("undoInvite", 1, RaidSteps::undo));

    private RaidSteps() {}

    private static Step setPaused(Dice dice, boolean paused) {
        Workspace workspace = dice.workspace();
        Step step = Step.of(Rules.actAs(Rank.ADMIN, workspace, dice.caller()), workspace.id)
                .then(() -> {
                    workspace.log.addIf(
                            paused || workspace.invitesPaused, paused ? Action.PAUSE_INVITES : Action.RESUME_INVITES);
                    workspace.invitesPaused = paused;
                });
        return paused ? step.sending(Json.of("duration_seconds", 86_400)) : step;
    }

    private static Step undo(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, caller);
        if (workspace.invites.isEmpty()) {
            return Step.of(verdict.refuse(true, 404, "invite_not_found"), workspace.id)
                    .sending(Json.of("invite_id", workspace.id));
        }
        Invite invite = dice.of(
                workspace.cameBy.isEmpty() || dice.oneIn(4)
                        ? workspace.invites
                        : List.copyOf(workspace.cameBy.values()));
        Person spared = dice.user();
        boolean bans = dice.oneIn(2);
        List<Person> reached = invite.usedBy.stream()
                .filter(person -> person != spared
                        && (!workspace.bans.containsKey(person) || workspace.bannedForAWhile.contains(person)))
                .filter(person -> (bans || workspace.has(person))
                        && workspace.rank(person).below(workspace.rank(caller)))
                .toList();
        ObjectNode body = Json.of(
                "invite_id",
                invite.id,
                "action",
                bans ? "ban" : "remove",
                "except_user_ids",
                List.of(dice.world.id(spared)));
        return Step.of(verdict, workspace.id).sending(body).thenWith(answer -> {
            workspace.log.addIf(!invite.revoked, Action.REVOKE_INVITE);
            invite.revoked = true;
            List<String> done =
                    answer.get("user_ids").valueStream().map(JsonNode::asText).toList();
            assertThat(done).isSubsetOf(reached.stream().map(dice.world::id).toList());
            for (Person person : reached) {
                if (workspace.bans.containsKey(person) && done.contains(dice.world.id(person))) {
                    workspace.makePermanent(person);
                } else if (bans && done.contains(dice.world.id(person))) {
                    workspace.ban(person, caller, false);
                } else if (done.contains(dice.world.id(person))) {
                    workspace.expel(person);
                    workspace.log.add(Action.REMOVE_MEMBER);
                }
            }
            // The API does not say which of several owners is spared as the last one.
            assertThat(reached)
                    .filteredOn(person -> !done.contains(dice.world.id(person)))
                    .allMatch(workspace::dependsOn);
        });
    }
}
