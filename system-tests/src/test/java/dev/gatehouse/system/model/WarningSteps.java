package dev.gatehouse.system.model;

import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.Optional;

/** Warnings and notes. */
final class WarningSteps {
    static final List<Route> ROUTES = List.of(
            new Route("createWarning", 2, WarningSteps::warn),
            new Route("removeWarning", 1, WarningSteps::removeWarning),
            new Route("createNote", 2, WarningSteps::note),
            new Route("deleteNote", 1, WarningSteps::deleteNote));

    private WarningSteps() {}

    private static Step warn(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.targetNear(caller, workspace);
        return Step.of(about(workspace, caller, target), workspace.id)
                .sending(dice.naming(target))
                .thenWith(answer -> {
                    dice.world.penalties.add(new Penalty(
                            Penalty.Kind.WARNING,
                            Optional.of(workspace),
                            target,
                            caller,
                            answer.at("/warning/id").asText()));
                    workspace.log.add(Action.WARN_USER);
                });
    }

    private static Step removeWarning(Dice dice) {
        List<Penalty> warnings = dice.world.penalties.stream()
                .filter(penalty -> penalty.kind == Penalty.Kind.WARNING)
                .toList();
        if (warnings.isEmpty()) {
            return unknown(dice, "warning_id");
        }
        Penalty warning = dice.of(warnings);
        Workspace workspace = warning.workspace.orElseThrow();
        return Step.of(
                        about(workspace, dice.caller(), warning.target)
                                .thenRefuse(warning.over, 404, "warning_not_found"),
                        workspace.id)
                .sending(Json.of("warning_id", warning.id))
                .then(() -> {
                    warning.over = true;
                    workspace.log.add(Action.REMOVE_WARNING);
                });
    }

    private static Step note(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person subject = dice.targetNear(caller, workspace);
        return Step.of(about(workspace, caller, subject), workspace.id)
                .sending(dice.naming(subject, "text", "Watch"))
                .thenWith(answer -> workspace.notes.put(answer.at("/note/id").asText(), subject));
    }

    private static Step deleteNote(Dice dice) {
        Workspace workspace = dice.workspace();
        if (workspace.notes.isEmpty()) {
            return unknown(dice, "note_id");
        }
        Person caller = dice.caller();
        String id = dice.of(List.copyOf(workspace.notes.keySet()));
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, caller)
                .thenRefuse(!workspace.outranks(caller, workspace.notes.get(id)), 404, "note_not_found");
        return Step.of(verdict, workspace.id).sending(Json.of("note_id", id)).then(() -> workspace.notes.remove(id));
    }

    private static Step unknown(Dice dice, String field) {
        Workspace workspace = dice.workspace();
        return Step.of(
                        Rules.actAs(Rank.ADMIN, workspace, dice.caller()).thenRefuse(true, 404, "not_found"),
                        workspace.id)
                .sending(Json.of(field, workspace.id));
    }

    private static Verdict about(Workspace workspace, Person caller, Person subject) {
        return Rules.actAs(Rank.ADMIN, workspace, caller)
                .thenRefuse(caller == subject, 400, "self_target")
                .thenRefuse(!workspace.everMembers.contains(subject), 400, "target_not_member")
                .thenRefuse(!workspace.outranks(caller, subject), 403, "target_outranks");
    }
}
