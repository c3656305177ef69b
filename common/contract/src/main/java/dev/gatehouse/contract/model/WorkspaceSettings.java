package dev.gatehouse.contract.model;

public record WorkspaceSettings(
        boolean showJoinLeaveMessages,
        Level whoCanCreateChannels,
        Level whoCanCreateInvites,
        Level whoCanPinMessages,
        Level whoCanManageCustomEmoji) {

    public static final WorkspaceSettings DEFAULTS =
            new WorkspaceSettings(true, Level.MEMBERS, Level.ADMINS, Level.MEMBERS, Level.MEMBERS);
}
