package dev.gatehouse.system.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Workspace bans and timeouts. */
final class SanctionSteps {
    static final List<Route> ROUTES = List.of(
            new Route("createBan", 2, SanctionSteps::ban),
            new Route("createBans", 1, SanctionSteps::banMany),
            new Route("removeBan", 4, SanctionSteps::unban),
            new Route("createTimeout", 2, SanctionSteps::timeOut),
            new Route("removeTimeout", 2, SanctionSteps::endTimeout));

    private record Order(Workspace workspace, Person caller, boolean hides, boolean outsidersToo) {
        static Order draw(Dice dice) {
            return new Order(dice.workspace(), dice.caller(), dice.oneIn(2), dice.oneIn(3));
        }

        ObjectNode options() {
            return Json.of("hide_messages", hides, "allow_non_member", outsidersToo);
        }

        Verdict on(Person target) {
            return Rules.actAs(Rank.ADMIN, workspace, caller)
                    .thenRefuse(caller == target, 400, "self_target")
                    .thenRefuse(workspace.bans.containsKey(target), 409, "already_banned")
                    .thenRefuse(!workspace.has(target) && !outsidersToo, 400, "target_not_member")
                    .thenRefuse(!outranks(workspace, caller, target), 403, "target_outranks")
                    .thenRefuse(workspace.dependsOn(target), 403, "last_owner");
        }

        void carryOut(Person target) {
            workspace.bans.put(target, new Workspace.Ban(caller, workspace.rank(target), hides));
            workspace.expel(target);
            workspace.log.add(Action.BAN_USER);
        }
    }

    private SanctionSteps() {}

    private static Step ban(Dice dice) {
        Order order = Order.draw(dice);
        Person target = dice.target();
        ObjectNode body = dice.naming(target).setAll(order.options());
        if (dice.oneIn(2)) {
            body.put("duration_hours", Dice.HOURS);
        }
        return Step.of(order.on(target), order.workspace().id).sending(body).then(() -> order.carryOut(target));
    }

    private static Step banMany(Dice dice) {
        Order order = Order.draw(dice);
        List<Person> targets =
                Stream.generate(dice::target).limit(1L + dice.below(4)).toList();
        ObjectNode body = Json.of(
                        "user_ids", targets.stream().map(dice.world::id).toList())
                .setAll(order.options());
        Verdict verdict = Rules.actAs(Rank.ADMIN, order.workspace(), order.caller());
        return Step.of(verdict, order.workspace().id).sending(body).thenWith(answer -> {
            List<String> banned = new ArrayList<>();
            for (Person target : targets) {
                if (order.on(target).allowed()) {
                    order.carryOut(target);
                    banned.add(dice.world.id(target));
                }
            }
            assertThat(Json.each(answer.get("bans"), "user_id")).containsExactlyInAnyOrderElementsOf(banned);
            assertThat(answer.get("failed")).hasSize(Set.copyOf(targets).size() - banned.size());
        });
    }

    private static Step unban(Dice dice) {
        Workspace workspace = dice.workspace();
        Person target = dice.target();
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, dice.caller())
                .thenRefuse(!workspace.bans.containsKey(target), 404, "ban_not_found");
        return Step.of(verdict, workspace.id).sending(dice.naming(target)).then(() -> {
            workspace.bans.remove(target);
            workspace.log.add(Action.UNBAN_USER);
        });
    }

    private static Step timeOut(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, caller)
                .thenRefuse(caller == target, 400, "self_target")
                .refuse(workspace.timeouts.containsKey(target), 409, "already_timed_out")
                .refuse(!workspace.has(target), 400, "target_not_member")
                .refuse(caller != target && !outranks(workspace, caller, target), 403, "target_outranks");
        return Step.of(verdict, workspace.id)
                .sending(dice.naming(target, "duration_seconds", Dice.SECONDS))
                .then(() -> {
                    workspace.timeouts.put(target, caller);
                    workspace.log.add(Action.TIMEOUT_USER);
                });
    }

    private static Step endTimeout(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        boolean timedOut = workspace.timeouts.containsKey(target);
        boolean overruled = timedOut && workspace.overrules(caller, workspace.timeouts.get(target));
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, caller)
                .refuse(!timedOut, 404, "timeout_not_found")
                .refuse(!overruled && !outranks(workspace, caller, target), 403, "target_outranks");
        return Step.of(verdict, workspace.id).sending(dice.naming(target)).then(() -> {
            workspace.timeouts.remove(target);
            workspace.log.add(Action.REMOVE_TIMEOUT);
        });
    }

    private static boolean outranks(Workspace workspace, Person caller, Person target) {
        return workspace.rank(target).below(workspace.rank(caller));
    }
}
