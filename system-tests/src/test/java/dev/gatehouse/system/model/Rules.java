package dev.gatehouse.system.model;

/** The checks on a caller that several routes and the access decisions share. */
final class Rules {
    private Rules() {}

    static Verdict enter(Workspace workspace, Person caller) {
        return enter(workspace, caller, 403);
    }

    static Verdict enter(Workspace workspace, Person caller, int outsiderStatus) {
        return new Verdict(workspace.world, caller)
                .refuse(workspace.deleted, 404, "workspace_not_found")
                .thenRefuse(workspace.bans.containsKey(caller), 403, "banned")
                .thenRefuse(!workspace.has(caller) && !caller.hasPlatformRole(), outsiderStatus, "not_a_member");
    }

    /** The checks for every action except reading, blocking and leaving, which a timed-out user may still do. */
    static Verdict act(Workspace workspace, Person caller) {
        return enter(workspace, caller).thenRefuse(workspace.timeouts.containsKey(caller), 403, "timed_out");
    }

    static Verdict actAs(Rank lowest, Workspace workspace, Person caller) {
        return act(workspace, caller).thenRefuse(workspace.rank(caller).below(lowest), 403, "insufficient_role");
    }

    static Verdict invite(Workspace workspace, Person caller, Rank role) {
        Rank rank = workspace.rank(caller);
        Rank highest = rank.below(Rank.OWNER) ? rank.atMost(Rank.MEMBER) : Rank.OWNER;
        return act(workspace, caller)
                .thenRefuse(!workspace.allows(caller, Setting.INVITES), 403, "insufficient_role")
                .thenRefuse(highest.below(role), 403, "role_too_high");
    }

    static Verdict see(Channel channel, Person caller) {
        Rank rank = channel.workspace.rank(caller);
        boolean outside = !channel.has(caller);
        boolean isPrivate = channel.details.isPrivate();
        if (isPrivate && channel.workspace.bans.containsKey(caller)) {
            return new Verdict(channel.workspace.world, caller).refuse(true, 404, "private_to_the_banned");
        }
        return enter(channel.workspace, caller)
                .refuse(channel.deleted, 404, "channel_not_found")
                .refuse(outside && isPrivate && rank.below(Rank.ADMIN), 404, "private")
                .refuse(outside && !isPrivate && rank == Rank.GUEST, 403, "guest")
                .refuse(caller == Person.BACKEND, 403, "no_rank")
                .refuse(channel.bans.containsKey(caller), 403, "banned_from_channel");
    }

    static Verdict act(Channel channel, Person caller) {
        return see(channel, caller).refuse(channel.workspace.timeouts.containsKey(caller), 403, "timed_out");
    }

    /** The back end has no rank, but it may change or delete any channel, and add people to it or remove them. */
    static Verdict maintain(Channel channel, Person caller) {
        return caller == Person.BACKEND
                ? new Verdict(channel.workspace.world, caller).refuse(channel.gone(), 404, "channel_not_found")
                : act(channel, caller);
    }

    static Verdict moderate(Channel channel, Person caller) {
        return act(channel, caller).thenRefuse(!channel.moderatedBy(caller), 403, "insufficient_role");
    }
}
