package dev.gatehouse.system.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.Optional;

final class PlatformSteps {
    static final Route UNBAN = new Route("unbanFromPlatform", 3, PlatformSteps::unban);
    static final List<Route> ROUTES = List.of(
            new Route("banFromPlatform", 1, dice -> ban(dice, World.PlatformBan.BAN)),
            new Route("suspendFromPlatform", 1, dice -> ban(dice, World.PlatformBan.SUSPEND)),
            new Route("revokeRoles", 1, PlatformSteps::revokeRoles),
            UNBAN);

    private PlatformSteps() {}

    private static Step ban(Dice dice, World.PlatformBan kind) {
        World world = dice.world;
        Person caller = dice.caller();
        Person target = dice.oneIn(8) ? Person.ROOT : target(dice);
        boolean suspending = kind == World.PlatformBan.SUSPEND;
        boolean standing = world.platformBans.get(target) == World.PlatformBan.BAN;
        Verdict verdict = asAdmin(world, caller)
                .thenRefuse(caller == target, 400, "self_target")
                .thenRefuse(standing && suspending, 409, "already_banned");
        ObjectNode body =
                suspending ? Json.of("reason", "spam", "duration_hours", Dice.HOURS) : Json.of("reason", "spam");
        return Step.of(verdict, world.id(target)).sending(body).thenWith(answer -> {
            if (!standing) {
                world.supersede(Penalty.Kind.PLATFORM_BAN, Optional.empty(), target);
                world.penalties.add(new Penalty(
                        Penalty.Kind.PLATFORM_BAN,
                        Optional.empty(),
                        target,
                        caller,
                        answer.get("id").asText()));
            }
            world.platformBans.put(target, kind);
            world.log.addIf(!standing, Action.BAN_USER);
        });
    }

    private static Step unban(Dice dice) {
        return unban(dice.world, dice.caller(), target(dice));
    }

    static Step unban(World world, Person caller, Person target) {
        Verdict verdict = asAdmin(world, caller).thenRefuse(!world.bars(target), 404, "ban_not_found");
        return Step.of(verdict, world.id(target)).then(() -> {
            world.platformBans.remove(target);
            world.log.add(Action.UNBAN_USER);
        });
    }

    /** ROOT and BACKEND are never revoked, so this step must take no right from anyone. */
    private static Step revokeRoles(Dice dice) {
        Person caller = dice.caller();
        Person target = dice.oneIn(8) ? Person.ROOT : dice.target();
        Verdict verdict = asAdmin(dice.world, caller)
                .thenRefuse(caller == target, 400, "self_target")
                .thenRefuse(target == Person.STRANGER, 404, "user_not_found");
        return Step.of(verdict, dice.world.id(target)).then(() -> dice.world.log.add(Action.REVOKE_ROLES));
    }

    /** Picks a target, often one who is already banned, which also keeps most users unbanned. */
    private static Person target(Dice dice) {
        List<Person> barred = List.copyOf(dice.world.platformBans.keySet());
        return dice.oneIn(barred.size() + 1) ? dice.target() : dice.of(barred);
    }

    private static Verdict asAdmin(World world, Person caller) {
        return new Verdict(world, caller).thenRefuse(caller != Person.ROOT, 403, "insufficient_role");
    }
}
