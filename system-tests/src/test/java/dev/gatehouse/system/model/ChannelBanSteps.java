package dev.gatehouse.system.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import java.util.List;

/** Steps for channel bans, through each of the three APIs that manage them. */
final class ChannelBanSteps {
    static final List<Route> ROUTES = List.of(
            new Route("createChannelBan", 2, dice -> ban(dice, Door.CHANNEL)),
            new Route("removeChannelBan", 2, dice -> unban(dice, Door.CHANNEL)),
            new Route("updateChannelBan", 2, ChannelBanSteps::change),
            new Route("banInRoom", 2, dice -> ban(dice, Door.ROOM)),
            new Route("unbanInRoom", 2, dice -> unban(dice, Door.ROOM)),
            new Route("banInChat", 2, dice -> ban(dice, Door.PORTAL)),
            new Route("unbanInChat", 2, dice -> unban(dice, Door.PORTAL)));

    private enum Door {
        CHANNEL,
        ROOM,
        PORTAL
    }

    private ChannelBanSteps() {}

    private static Step ban(Dice dice, Door door) {
        Channel channel = dice.channel();
        Person caller = dice.callerIn(channel);
        Person target = dice.targetNear(caller, channel.workspace);
        Verdict verdict = enter(door, channel, caller)
                .refuse(caller == target, 400, "self_target")
                .refuse(
                        !channel.workspace.everMembers.contains(target),
                        door == Door.ROOM ? 404 : 400,
                        "target_not_member")
                .refuse(
                        caller != target && channel.standing(target) >= channel.standing(caller),
                        403,
                        "target_outranks")
                .refuse(door != Door.PORTAL && channel.bans.containsKey(target), 409, "already_banned")
                .refuse(door == Door.PORTAL && imposedFromAbove(channel, caller, target), 403, "imposed_from_above");
        ObjectNode body = dice.naming(target);
        if (dice.oneIn(2)) {
            body.put(door == Door.PORTAL ? "duration" : "duration_seconds", Dice.SECONDS);
        }
        return request(dice, door, verdict, channel, body).then(() -> {
            channel.bans.put(target, new Channel.Ban(caller, channel.standing(caller)));
            channel.release(target);
            channel.workspace.log.add(Action.BAN_USER);
        });
    }

    private static Step unban(Dice dice, Door door) {
        Channel channel = dice.channel();
        Person caller = dice.callerIn(channel);
        Person target = mostlyBanned(dice, channel);
        boolean banned = channel.bans.containsKey(target);
        return request(dice, door, mayLift(door, channel, caller, target), channel, dice.naming(target))
                .then(() -> {
                    channel.bans.remove(target);
                    channel.workspace.log.addIf(banned, Action.UNBAN_USER);
                });
    }

    /** Changes only the reason, which needs the right to lift the ban and no more. */
    private static Step change(Dice dice) {
        Channel channel = dice.channel();
        Person caller = dice.callerIn(channel);
        Person target = mostlyBanned(dice, channel);
        return request(
                        dice,
                        Door.CHANNEL,
                        mayLift(Door.CHANNEL, channel, caller, target),
                        channel,
                        dice.naming(target, "reason", "reason " + dice.world.tick()))
                .then(() -> channel.workspace.log.add(Action.UPDATE_BAN));
    }

    private static Person mostlyBanned(Dice dice, Channel channel) {
        return channel.bans.isEmpty() || dice.oneIn(3) ? dice.target() : dice.of(List.copyOf(channel.bans.keySet()));
    }

    private static Verdict mayLift(Door door, Channel channel, Person caller, Person target) {
        boolean banned = channel.bans.containsKey(target);
        boolean asOwner = banned
                ? channel.workspace.overrules(caller, channel.bans.get(target).by())
                : channel.workspace.rank(caller) == Rank.OWNER;
        Verdict verdict = asOwner
                ? narrow(door, channel, Rules.act(channel.workspace, caller))
                        .refuse(channel.deleted, 404, "channel_not_found")
                : enter(door, channel, caller)
                        .refuse(banned && channel.standing(target) >= channel.standing(caller), 403, "target_outranks")
                        .refuse(imposedFromAbove(channel, caller, target), 403, "imposed_from_above");
        return verdict.refuse(!banned && door != Door.PORTAL, 404, "ban_not_found");
    }

    private static Verdict enter(Door door, Channel channel, Person caller) {
        return narrow(door, channel, Rules.moderate(channel, caller));
    }

    private static Verdict narrow(Door door, Channel channel, Verdict verdict) {
        Person caller = verdict.caller;
        boolean ownersOnly = door == Door.ROOM && channel.owner.isPresent();
        return verdict.thenRefuse(
                ownersOnly && !channel.ownedBy(caller) && caller != Person.ROOT, 403, "not_room_owner");
    }

    private static boolean imposedFromAbove(Channel channel, Person caller, Person target) {
        return channel.bans.containsKey(target) && channel.bans.get(target).standing() > channel.standing(caller);
    }

    private static Step request(Dice dice, Door door, Verdict verdict, Channel channel, ObjectNode body) {
        return door == Door.ROOM
                ? Step.of(verdict, dice.nameOf(channel), body.get("user_id").asText())
                : Step.of(verdict, dice.nameOf(channel)).sending(body);
    }
}
