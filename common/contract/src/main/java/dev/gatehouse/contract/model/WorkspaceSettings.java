package dev.gatehouse.contract.model;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** A workspace's settings. {@code joinLimit} is null if there is none. */
public record WorkspaceSettings(
        boolean showJoinLeaveMessages,
        Level whoCanCreateChannels,
        Level whoCanCreateInvites,
        Level whoCanPinMessages,
        Level whoCanManageCustomEmoji,
        Level whoCanSeeEmails,
        @Nullable JoinLimit joinLimit) {
    public static final WorkspaceSettings DEFAULTS = defaults(Level.ADMINS);

    public WorkspaceSettings {
        // The first release's events lack this setting, and it showed addresses to everyone.
        whoCanSeeEmails = requireNonNullElse(whoCanSeeEmails, Level.EVERYONE);
    }

    public static WorkspaceSettings defaults(Level whoCanSeeEmails) {
        return new WorkspaceSettings(
                true, Level.MEMBERS, Level.ADMINS, Level.MEMBERS, Level.MEMBERS, whoCanSeeEmails, null);
    }
}
