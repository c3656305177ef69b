package dev.gatehouse.client;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.runtime.concurrent.WaitingRoom;
import java.util.function.Supplier;

/**
 * Gives each user and each workspace a share of the threads that wait for commands. The shares span all kinds of command,
 * and all of a workspace's channels and invites, because these wait for the same lock.
 */
final class CommandShares {
    /* A member who floods a workspace must leave room for the moderator who bans them. */
    private static final int PER_USER = 48;

    private final WaitingRoom<WorkspaceId> workspaces = new WaitingRoom<>("This workspace", WaitingRoom.USUAL_PLACES);
    private final WaitingRoom<UserId> users = new WaitingRoom<>("Your account", PER_USER);

    <T> T call(Origin origin, Supplier<T> command) {
        WorkspaceId workspace = origin.workspace();
        Supplier<T> inWorkspace = workspace == null ? command : () -> workspaces.call(workspace, command);
        // A platform role acts in all workspaces, so one that is locked must not use up its share.
        return origin.actor().hasPlatformRole()
                ? inWorkspace.get()
                : users.call(origin.actor().id(), inWorkspace);
    }
}
