package dev.gatehouse.system.model;

import dev.gatehouse.system.model.AuditLog.Action;
import java.util.List;

final class ChannelMemberSteps {
    static final List<Route> ROUTES = List.of(
            new Route("joinChannel", 3, ChannelMemberSteps::join),
            new Route("leaveChannel", 1, dice -> leave(dice, dice.channel(), dice.caller())),
            new Route("addChannelMember", 4, ChannelMemberSteps::add),
            new Route("removeChannelMember", 2, ChannelMemberSteps::remove));

    private ChannelMemberSteps() {}

    private static Step join(Dice dice) {
        Channel channel = dice.channel();
        Person caller = dice.caller();
        Verdict verdict = Rules.act(channel, caller)
                .thenRefuse(!channel.workspace.has(caller), 403, "not_a_member")
                .thenRefuse(channel.details.isPrivate() && !channel.has(caller), 403, "not_public");
        return Step.of(verdict, dice.nameOf(channel)).then(() -> channel.admit(caller));
    }

    private static Step leave(Dice dice, Channel channel, Person caller) {
        return Step.of(Rules.see(channel, caller), dice.nameOf(channel)).then(() -> channel.release(caller));
    }

    private static Step add(Dice dice) {
        Channel channel = dice.channel();
        Workspace workspace = channel.workspace;
        Person caller = dice.caller();
        Person target = dice.target();
        boolean insider = channel.has(caller) && workspace.rank(caller) != Rank.GUEST;
        Verdict verdict = Rules.maintain(channel, caller)
                .thenRefuse(!insider && !ChannelSteps.administers(workspace, caller), 403, "insufficient_role")
                .refuse(!workspace.has(target), 400, "target_not_member")
                .refuse(channel.bans.containsKey(target), 403, "target_banned");
        return Step.of(verdict, dice.nameOf(channel))
                .sending(dice.naming(target))
                .then(() -> {
                    if (ChannelSteps.administers(workspace, caller)
                            || !workspace.blocks.contains(new Workspace.Block(target, caller))) {
                        channel.logAddition(caller, target);
                        channel.admit(target);
                    }
                });
    }

    private static Step remove(Dice dice) {
        Channel channel = dice.channel();
        Person caller = dice.callerIn(channel);
        Person target = dice.targetNear(caller, channel.workspace);
        if (caller == target) {
            return leave(dice, channel, caller).sending(dice.naming(target));
        }
        Verdict verdict = (caller == Person.BACKEND ? Rules.maintain(channel, caller) : Rules.moderate(channel, caller))
                .refuse(!channel.has(target), 404, "user_not_found")
                .refuse(
                        caller != Person.BACKEND && channel.standing(target) >= channel.standing(caller),
                        403,
                        "target_outranks");
        return Step.of(verdict, dice.nameOf(channel))
                .sending(dice.naming(target))
                .then(() -> {
                    channel.release(target);
                    channel.workspace.log.add(Action.REMOVE_CHANNEL_MEMBER);
                });
    }
}
