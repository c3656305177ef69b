package dev.gatehouse.system.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Workspace bans and timeouts. */
final class SanctionSteps {
    static final List<Route> ROUTES = List.of(
            new Route("createBan", 2, SanctionSteps::ban),
            new Route("createBans", 1, SanctionSteps::banMany),
            new Route("importBans", 1, SanctionSteps::importList),
            new Route("updateBan", 3, SanctionSteps::changeBan),
            new Route("removeBan", 3, SanctionSteps::unban),
            new Route("removeBans", 1, SanctionSteps::unbanMany),
            new Route("updateTimeout", 2, SanctionSteps::changeTimeout),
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
                    .thenRefuse(!workspace.outranks(caller, target), 403, "target_outranks")
                    .thenRefuse(workspace.dependsOn(target), 403, "last_owner");
        }

        void carryOut(Person target) {
            workspace.ban(target, caller, hides);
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
        return Step.of(order.on(target), order.workspace().id).sending(body).thenWith(answer -> {
            order.carryOut(target);
            if (body.has("duration_hours")) {
                order.workspace().bannedForAWhile.add(target);
            }
            dice.world.penalties.add(new Penalty(
                    Penalty.Kind.BAN,
                    Optional.of(order.workspace()),
                    target,
                    order.caller(),
                    answer.at("/ban/id").asText()));
        });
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

    private static Step importList(Dice dice) {
        Order order = new Order(dice.workspace(), dice.caller(), false, true);
        List<Person> targets =
                Stream.generate(dice::target).limit(1L + dice.below(3)).toList();
        return Step.of(Rules.actAs(Rank.ADMIN, order.workspace(), order.caller()), order.workspace().id)
                .sending(
                        Json.of("user_ids", targets.stream().map(dice.world::id).toList()))
                .thenWith(answer -> {
                    long members = order.workspace().members.size();
                    long before = order.workspace().bans.size();
                    for (Person target : targets) {
                        if (order.on(target).allowed()
                                && !order.workspace().wonAppealAgainstBan.contains(target)) {
                            order.carryOut(target);
                        }
                    }
                    assertThat(Rows.cells(answer.get("import"), "status", "banned", "matched_members"))
                            .isEqualTo(Rows.row(
                                    "done",
                                    order.workspace().bans.size() - before,
                                    members - order.workspace().members.size()));
                });
    }

    private static Step unban(Dice dice) {
        Workspace workspace = dice.workspace();
        Person target = dice.target();
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, dice.caller())
                .thenRefuse(!workspace.bans.containsKey(target), 404, "ban_not_found");
        boolean restores = dice.oneIn(2);
        return Step.of(verdict, workspace.id)
                .sending(dice.naming(target, "restore_membership", restores))
                .thenWith(answer ->
                        assertThat(answer.get("restored").asBoolean()).isEqualTo(lift(workspace, target, restores)));
    }

    private static Step unbanMany(Dice dice) {
        Workspace workspace = dice.workspace();
        List<Person> targets = dice.some(Person.USERS, 5);
        boolean restores = dice.oneIn(2);
        return Step.of(Rules.actAs(Rank.ADMIN, workspace, dice.caller()), workspace.id)
                .sending(Json.of(
                        "user_ids", targets.stream().map(dice.world::id).toList(), "restore_membership", restores))
                .thenWith(answer -> {
                    List<Person> banned =
                            targets.stream().filter(workspace.bans::containsKey).toList();
                    List<String> restored = new ArrayList<>();
                    for (Person target : banned) {
                        if (lift(workspace, target, restores)) {
                            restored.add(dice.world.id(target));
                        }
                    }
                    assertThat(answer.get("lifted"))
                            .map(JsonNode::asText)
                            .isEqualTo(banned.stream().map(dice.world::id).toList());
                    assertThat(answer.get("restored"))
                            .map(JsonNode::asText)
                            .containsExactlyInAnyOrderElementsOf(restored);
                });
    }

    /** Lifts the ban, and returns whether its target is a member again. */
    static boolean lift(Workspace workspace, Person target, boolean restores) {
        Rank role = workspace.bans.remove(target).role();
        workspace.log.add(Action.UNBAN_USER);
        if (!restores || role == Rank.NONE) {
            return false;
        }
        workspace.restore(target, role.atMost(Rank.MEMBER));
        workspace.log.add(Action.ADD_MEMBER);
        return true;
    }

    /** Each update has a new reason, so that it always changes something. */
    private static Step changeBan(Dice dice) {
        Workspace workspace = dice.workspace();
        Person target = dice.target();
        boolean hides = dice.oneIn(2);
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, dice.caller())
                .thenRefuse(!workspace.bans.containsKey(target), 404, "ban_not_found");
        ObjectNode body = dice.naming(target, "reason", "reason " + dice.world.tick(), "hide_messages", hides)
                .setAll(dice.of(List.of(Json.of(), Json.of("permanent", true), Json.of("duration_hours", Dice.HOURS))));
        return Step.of(verdict, workspace.id).sending(body).then(() -> {
            // A length counts from now, so it always lengthens a ban that has an end.
            boolean lengthens =
                    workspace.bannedForAWhile.contains(target) && (body.has("permanent") || body.has("duration_hours"));
            if (lengthens || (hides && !workspace.bans.get(target).hidesMessages())) {
                workspace.harden(Penalty.Kind.BAN, target);
            }
            if (body.has("permanent")) {
                workspace.bannedForAWhile.remove(target);
            } else if (body.has("duration_hours")) {
                workspace.bannedForAWhile.add(target);
            }
            workspace.bans.compute(target, (person, ban) -> new Workspace.Ban(ban.by(), ban.role(), hides));
            workspace.log.add(Action.UPDATE_BAN);
        });
    }

    private static Step changeTimeout(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        boolean lengthens = dice.oneIn(2);
        Verdict verdict = mayEndTimeout(workspace, caller, target)
                .refuse(lengthens && !workspace.outranks(caller, target), 403, "may_not_lengthen");
        ObjectNode body = dice.naming(target, "reason", "reason " + dice.world.tick());
        return Step.of(verdict, workspace.id)
                .sending(lengthens ? body.put("duration_seconds", Dice.SECONDS) : body)
                .then(() -> {
                    if (lengthens) {
                        workspace.harden(Penalty.Kind.TIMEOUT, target);
                    }
                    if (lengthens && caller == Person.ROOT) {
                        workspace.timeouts.put(target, caller);
                    }
                    workspace.log.add(Action.UPDATE_TIMEOUT);
                });
    }

    private static Verdict mayEndTimeout(Workspace workspace, Person caller, Person target) {
        boolean timedOut = workspace.timeouts.containsKey(target);
        boolean overruled = timedOut && workspace.overrules(caller, workspace.timeouts.get(target));
        return Rules.actAs(Rank.ADMIN, workspace, caller)
                .refuse(!timedOut, 404, "timeout_not_found")
                .refuse(!overruled && !workspace.outranks(caller, target), 403, "target_outranks");
    }

    private static Step timeOut(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, caller)
                .thenRefuse(caller == target, 400, "self_target")
                .refuse(workspace.timeouts.containsKey(target), 409, "already_timed_out")
                .refuse(!workspace.has(target), 400, "target_not_member")
                .refuse(caller != target && !workspace.outranks(caller, target), 403, "target_outranks");
        return Step.of(verdict, workspace.id)
                .sending(dice.naming(target, "duration_seconds", Dice.SECONDS))
                .thenWith(answer -> {
                    workspace.timeOut(target, caller);
                    dice.world.penalties.add(new Penalty(
                            Penalty.Kind.TIMEOUT,
                            Optional.of(workspace),
                            target,
                            caller,
                            answer.at("/timeout/id").asText()));
                });
    }

    private static Step endTimeout(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        Verdict verdict = mayEndTimeout(workspace, caller, target);
        return Step.of(verdict, workspace.id).sending(dice.naming(target)).then(() -> {
            workspace.timeouts.remove(target);
            workspace.log.add(Action.REMOVE_TIMEOUT);
        });
    }
}
