package dev.gatehouse.sdk;

import dev.gatehouse.sdk.event.*;

/** A kind of event: its CloudEvents {@code type}, and the class of its data. */
public record EventType<T>(String name, Class<T> data) {
    // Generated from EventType: constants
    public static final EventType<WorkspaceData> WORKSPACE_CREATED = of("workspace.created", WorkspaceData.class);
    public static final EventType<WorkspaceData> WORKSPACE_UPDATED = of("workspace.updated", WorkspaceData.class);
    public static final EventType<WorkspaceData> WORKSPACE_DELETED = of("workspace.deleted", WorkspaceData.class);
    public static final EventType<MemberJoinedData> MEMBER_JOINED = of("member.joined", MemberJoinedData.class);
    public static final EventType<MemberRoleChangedData> MEMBER_ROLE_CHANGED =
            of("member.role_changed", MemberRoleChangedData.class);
    public static final EventType<MemberUpdatedData> MEMBER_UPDATED = of("member.updated", MemberUpdatedData.class);
    public static final EventType<MemberRemovedData> MEMBER_REMOVED = of("member.removed", MemberRemovedData.class);
    public static final EventType<ChannelData> CHANNEL_CREATED = of("channel.created", ChannelData.class);
    public static final EventType<ChannelData> CHANNEL_UPDATED = of("channel.updated", ChannelData.class);
    public static final EventType<ChannelData> CHANNEL_DELETED = of("channel.deleted", ChannelData.class);
    public static final EventType<ChannelMemberData> CHANNEL_MEMBER_JOINED =
            of("channel.member_joined", ChannelMemberData.class);
    public static final EventType<ChannelMemberData> CHANNEL_MEMBER_REMOVED =
            of("channel.member_removed", ChannelMemberData.class);
    public static final EventType<ChannelMemberData> CHANNEL_KICKED = of("channel.kicked", ChannelMemberData.class);
    public static final EventType<RoleRevocationData> USER_ROLES_REVOKED =
            of("user.roles_revoked", RoleRevocationData.class);
    public static final EventType<SanctionData> BAN_CREATED = of("ban.created", SanctionData.class);
    public static final EventType<SanctionData> BAN_UPDATED = of("ban.updated", SanctionData.class);
    public static final EventType<SanctionData> BAN_LIFTED = of("ban.lifted", SanctionData.class);
    public static final EventType<SanctionData> BAN_EXPIRED = of("ban.expired", SanctionData.class);
    public static final EventType<SanctionData> TIMEOUT_CREATED = of("timeout.created", SanctionData.class);
    public static final EventType<SanctionData> TIMEOUT_UPDATED = of("timeout.updated", SanctionData.class);
    public static final EventType<SanctionData> TIMEOUT_LIFTED = of("timeout.lifted", SanctionData.class);
    public static final EventType<SanctionData> TIMEOUT_EXPIRED = of("timeout.expired", SanctionData.class);
    public static final EventType<UserErasedData> USER_ERASED = of("user.erased", UserErasedData.class);
    public static final EventType<InviteData> INVITE_CREATED = of("invite.created", InviteData.class);
    public static final EventType<InviteData> INVITE_ACCEPTED = of("invite.accepted", InviteData.class);
    public static final EventType<InviteData> INVITE_ADOPTED = of("invite.adopted", InviteData.class);
    public static final EventType<InviteData> INVITE_REVOKED = of("invite.revoked", InviteData.class);
    public static final EventType<BlockData> BLOCK_CREATED = of("block.created", BlockData.class);
    public static final EventType<BlockData> BLOCK_REMOVED = of("block.removed", BlockData.class);
    public static final EventType<ReportData> REPORT_CREATED = of("report.created", ReportData.class);
    public static final EventType<CaseData> CASE_ESCALATED = of("case.escalated", CaseData.class);
    public static final EventType<CaseData> CASE_RESOLVED = of("case.resolved", CaseData.class);
    public static final EventType<WarningData> WARNING_CREATED = of("warning.created", WarningData.class);
    public static final EventType<WarningData> WARNING_REMOVED = of("warning.removed", WarningData.class);
    public static final EventType<AppealData> APPEAL_CREATED = of("appeal.created", AppealData.class);
    public static final EventType<AppealData> APPEAL_DECIDED = of("appeal.decided", AppealData.class);
    // End of generated lines

    private static <T> EventType<T> of(String name, Class<T> data) {
        return new EventType<>("gatehouse." + name, data);
    }
}
