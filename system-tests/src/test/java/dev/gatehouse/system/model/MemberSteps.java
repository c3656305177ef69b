package dev.gatehouse.system.model;

import static dev.gatehouse.system.model.Rows.row;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.ArrayList;
import java.util.List;

final class MemberSteps {
    static final Route ADD = new Route("addMembers", 5, MemberSteps::add);
    static final List<Route> ROUTES = List.of(
            ADD,
            new Route("removeMember", 2, MemberSteps::remove),
            new Route("updateRole", 5, MemberSteps::updateRole),
            new Route("updateProfile", 1, MemberSteps::updateProfile),
            new Route("leaveWorkspace", 2, MemberSteps::leave),
            new Route("transferOwnership", 2, MemberSteps::transfer));

    private record Newcomer(Person person, Rank role) {}

    private MemberSteps() {}

    private static Step add(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        List<Newcomer> newcomers = dice.some(Person.USERS, 4).stream()
                .map(person -> new Newcomer(person, dice.role()))
                .toList();
        List<ObjectNode> rows = newcomers.stream()
                .map(row -> dice.naming(row.person(), "role", row.role().toString()))
                .toList();
        Verdict verdict =
                Rules.enter(workspace, caller).thenRefuse(!caller.hasPlatformRole(), 403, "insufficient_role");
        return Step.of(verdict, workspace.id).sending(Json.of("members", rows)).thenWith(answer -> {
            List<String> added = new ArrayList<>();
            for (Newcomer newcomer : newcomers) {
                Person person = newcomer.person();
                boolean barred = workspace.bans.containsKey(person)
                        || dice.world.bars(person)
                        || (newcomer.role() == Rank.OWNER && workspace.timeouts.containsKey(person));
                if (!workspace.has(person) && !barred) {
                    workspace.admit(person, newcomer.role());
                    workspace.log.add(Action.ADD_MEMBER);
                    added.add(dice.world.id(person));
                }
            }
            assertThat(answer.get("added").valueStream().map(JsonNode::asText))
                    .containsExactlyInAnyOrderElementsOf(added);
        });
    }

    private static Step remove(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        if (caller == target) {
            // Removing oneself is leaving. An outsider may get either the 404 of leaving or this route's 403.
            Verdict verdict = Rules.enter(workspace, caller)
                    .refuse(!workspace.has(caller), 404, "not_a_member")
                    .refuse(workspace.rank(caller) == Rank.OWNER, 403, "owner_must_leave");
            return Step.of(verdict, workspace.id).sending(dice.naming(target)).then(() -> workspace.release(caller));
        }
        Verdict verdict = caller == Person.BACKEND
                ? Rules.enter(workspace, caller).refuse(!workspace.has(target), 404, "user_not_found")
                : manage(workspace, caller, target);
        verdict = verdict.refuse(workspace.dependsOn(target), 403, "last_owner");
        return Step.of(verdict, workspace.id).sending(dice.naming(target)).then(() -> {
            workspace.expel(target);
            workspace.log.add(Action.REMOVE_MEMBER);
        });
    }

    private static Step updateRole(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        Rank role = dice.role();
        Verdict verdict = manage(workspace, caller, target)
                .refuse(caller == target, 403, "own_role")
                .refuse(workspace.rank(caller) == Rank.ADMIN && !role.below(Rank.ADMIN), 403, "role_too_high")
                .refuse(
                        role == Rank.OWNER && workspace.rank(target) != role && workspace.timeouts.containsKey(target),
                        403,
                        "target_timed_out")
                .refuse(role != Rank.OWNER && workspace.dependsOn(target), 403, "last_owner");
        return Step.of(verdict, workspace.id)
                .sending(dice.naming(target, "role", role.toString()))
                .then(() -> {
                    workspace.log.addIf(workspace.rank(target) != role, Action.CHANGE_ROLE);
                    workspace.setRole(target, role);
                });
    }

    private static Verdict manage(Workspace workspace, Person caller, Person target) {
        return Rules.actAs(Rank.ADMIN, workspace, caller)
                .refuse(!workspace.has(target), 404, "user_not_found")
                .refuse(
                        workspace.rank(caller) == Rank.ADMIN
                                && !workspace.rank(target).below(Rank.ADMIN),
                        403,
                        "target_outranks");
    }

    private static Step updateProfile(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        String nickname = dice.of(List.of("", "Ace", "Bee"));
        Person target = dice.target();
        if (target != caller && dice.oneIn(2)) {
            Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, caller)
                    .refuse(!workspace.has(target), 404, "user_not_found")
                    .refuse(!workspace.rank(target).below(workspace.rank(caller)), 403, "target_outranks");
            return Step.of(verdict, workspace.id)
                    .sending(dice.naming(target, "display_name_override", nickname))
                    .then(() -> {
                        workspace.log.addIf(
                                !workspace.members.get(target).nickname.equals(nickname), Action.UPDATE_MEMBER);
                        workspace.members.get(target).nickname = nickname;
                    });
        }
        Verdict verdict = Rules.act(workspace, caller).thenRefuse(!workspace.has(caller), 403, "not_a_member");
        return Step.of(verdict, workspace.id)
                .sending(Json.of("display_name_override", nickname))
                .then(() -> workspace.members.get(caller).nickname = nickname);
    }

    private static Step leave(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Verdict verdict = Rules.enter(workspace, caller, 404)
                .thenRefuse(!workspace.has(caller), 404, "not_a_member")
                .thenRefuse(workspace.dependsOn(caller), 403, "last_owner");
        return Step.of(verdict, workspace.id).then(() -> workspace.release(caller));
    }

    private static Step transfer(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        Verdict verdict = Rules.actAs(Rank.OWNER, workspace, caller)
                .refuse(caller == target, 400, "self_target")
                .refuse(!workspace.has(target), 404, "user_not_found")
                .refuse(workspace.timeouts.containsKey(target), 403, "target_timed_out")
                .refuse(dice.world.bars(target) && workspace.dependsOn(caller), 403, "last_owner");
        return Step.of(verdict, workspace.id).sending(dice.naming(target)).then(() -> {
            workspace.log.addIf(
                    workspace.has(caller) || workspace.rank(target) != Rank.OWNER, Action.TRANSFER_OWNERSHIP);
            workspace.setRole(target, Rank.OWNER);
            if (workspace.has(caller)) {
                workspace.setRole(caller, Rank.ADMIN);
            }
        });
    }
}
