package dev.gatehouse.system.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reports and cases. */
final class CaseSteps {
    static final List<Route> ROUTES = List.of(
            new Route("createReport", 5, CaseSteps::report),
            new Route("claimCase", 1, dice -> change(dice, (found, caller) -> found.claimant = Optional.of(caller))),
            new Route("releaseCase", 1, dice -> change(dice, (found, caller) -> found.claimant = Optional.empty())),
            new Route("escalateCase", 1, CaseSteps::escalate),
            new Route("resolveCase", 3, CaseSteps::resolve));

    private CaseSteps() {}

    private static Step report(Dice dice) {
        World world = dice.world;
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person subject = dice.target();
        int message = dice.below(2);
        String category = dice.of(List.of("spam", "hate"));
        Verdict verdict = Rules.enter(workspace, caller)
                .thenRefuse(caller == Person.ROOT, 403, "not_a_member")
                .thenRefuse(caller == subject, 400, "self_target")
                .thenRefuse(!workspace.everMembers.contains(subject), 400, "target_not_member");
        return Step.of(verdict, workspace.id)
                .sending(dice.naming(subject, "category", category, "message_id", message))
                .then(() -> {
                    if (unresolved(workspace, subject).isEmpty()) {
                        JsonNode newest = world.user(Person.ROOT)
                                .post("/workspaces/" + workspace.id + "/cases/list", Json.of("order", "newest"))
                                .ok();
                        world.cases.add(new Case(
                                workspace, subject, newest.at("/cases/0/id").asText()));
                    }
                    unresolved(workspace, subject).orElseThrow().reports.add(caller + " " + message + " " + category);
                });
    }

    private static Step change(Dice dice, BiConsumer<Case, Person> effect) {
        Case found = pick(dice);
        Person caller = reviewer(dice, found);
        return on(found, mayAct(found, caller), Json.of()).then(() -> effect.accept(found, caller));
    }

    private static Step escalate(Dice dice) {
        Case found = pick(dice);
        Person caller = reviewer(dice, found);
        if (found.status().equals("escalated")) {
            return on(found, maySee(found, caller), Json.of());
        }
        return on(found, mayAct(found, caller), Json.of()).then(() -> {
            found.escalated = true;
            found.claimant = Optional.empty();
        });
    }

    private static Step resolve(Dice dice) {
        Case found = pick(dice);
        Workspace workspace = found.workspace;
        Person caller = reviewer(dice, found);
        Person subject = found.subject;
        String action = dice.of(List.of("dismiss", "warn", "timeout", "remove", "ban"));
        int version = Math.max(1, found.reports.size() + dice.of(List.of(-1, 0, 0, 1)));
        boolean banned = workspace.bans.containsKey(subject);
        Verdict verdict = mayAct(found, caller)
                .refuse(
                        workspace.deleted
                                && !action.equals("dismiss")
                                && !(action.equals("ban") && dice.world.bars(subject)),
                        400,
                        "no_workspace")
                .refuse(
                        version > found.reports.size() || (action.equals("dismiss") && version < found.reports.size()),
                        409,
                        "stale_version")
                .thenRefuse(
                        action.equals("timeout") && workspace.timeouts.containsKey(subject), 409, "already_timed_out")
                .thenRefuse(action.equals("remove") && !banned && !workspace.has(subject), 400, "target_not_member")
                .thenRefuse(
                        action.matches("remove|ban") && !workspace.deleted && workspace.dependsOn(subject),
                        403,
                        "last_owner");
        ObjectNode terms = Json.of("action", action, "version", version);
        return on(found, verdict, action.equals("timeout") ? terms.put("duration_hours", Dice.HOURS) : terms)
                .thenWith(answer -> {
                    found.resolved = true;
                    found.claimant = Optional.empty();
                    assertThat(answer.has("open_case_id")).isEqualTo(version < found.reports.size());
                    if (answer.has("open_case_id")) {
                        dice.world.cases.add(
                                found.split(version, answer.get("open_case_id").asText()));
                    }
                    if (workspace.deleted) {
                        return;
                    }
                    workspace.log.addIf(action.equals("warn"), Action.WARN_USER);
                    if (action.equals("timeout")) {
                        workspace.timeOut(subject, caller);
                    } else if (action.equals("ban") && !banned) {
                        workspace.ban(subject, caller, false);
                    } else if (action.equals("ban")) {
                        workspace.makePermanent(subject);
                    } else if (action.equals("remove") && !banned) {
                        workspace.expel(subject);
                        workspace.log.add(Action.REMOVE_MEMBER);
                    }
                });
    }

    /** Whether a case that was not escalated outlives its workspace depends on every role that its subject has had, so ROOT leaves it alone. */
    private static Person reviewer(Dice dice, Case found) {
        Person caller = dice.caller();
        return caller == Person.ROOT && found.workspace.deleted && !found.escalated ? dice.user() : caller;
    }

    private static Verdict maySee(Case found, Person caller) {
        if (found.workspace.deleted && caller == Person.ROOT && !found.resolved) {
            return new Verdict(caller);
        }
        return Rules.actAs(Rank.ADMIN, found.workspace, caller)
                .thenRefuse(
                        found.reports.isEmpty() || !found.workspace.outranks(caller, found.subject),
                        404,
                        "case_not_found");
    }

    private static Verdict mayAct(Case found, Person caller) {
        return maySee(found, caller)
                .thenRefuse(found.resolved, 409, "already_resolved")
                .thenRefuse(found.escalated && caller != Person.ROOT, 403, "escalated")
                .thenRefuse(found.holder().filter(other -> other != caller).isPresent(), 409, "already_claimed");
    }

    /** A case without reports stands for one that does not exist. */
    private static Case pick(Dice dice) {
        Workspace workspace = dice.workspace();
        return dice.world.cases.isEmpty() ? new Case(workspace, dice.user(), workspace.id) : dice.of(dice.world.cases);
    }

    private static Step on(Case found, Verdict verdict, ObjectNode body) {
        return Step.of(verdict, found.workspace.id).sending(body.put("case_id", found.id));
    }

    private static Optional<Case> unresolved(Workspace workspace, Person subject) {
        return workspace.world.cases.stream()
                .filter(found -> found.workspace.id.equals(workspace.id) && found.subject == subject && !found.resolved)
                .findAny();
    }
}
