package dev.gatehouse.moderation.ban;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.Explanation;
import dev.gatehouse.moderation.sanction.ImposeResult;
import dev.gatehouse.moderation.sanction.Sanction;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API's ban object. The profile fields are filled in only in lists, and {@code wasMember} only in a new ban. */
record BanView(
        SanctionId id,
        WorkspaceId workspaceId,
        @Nullable ChannelId channelId,
        UserId userId,
        UserId bannedBy,
        @Nullable String reason,
        boolean hideMessages,
        @Nullable Instant expiresAt,
        Instant createdAt,
        @Nullable String userDisplayName,
        @Nullable String userEmail,
        @Nullable String userAvatarUrl,
        @Nullable String bannedByName,
        @Nullable String statement,
        @Nullable Category category,
        @Nullable Boolean automated,
        @Nullable Boolean wasMember,
        @Nullable String importId) {
    record Envelope(BanView ban) {}

    record Listing(
            List<BanView> bans, boolean hasMore, @Nullable String nextCursor) {
        Listing(Page<BanView> page) {
            this(page.items(), page.hasMore(), page.nextCursor());
        }
    }

    static BanView ofNew(ImposeResult.Imposed ban) {
        return of(ban.sanction(), Names.NONE, null, ban.wasMember());
    }

    static BanView of(Sanction ban, Names names) {
        return of(ban, names, names.email(ban.userId()), null);
    }

    /**
     * Returns the view for a channel moderator who is not a workspace admin. It hides other moderators' reasons and
     * former members' e-mail addresses, because any member may be able to create a channel and ban in it.
     */
    static BanView forNonAdmin(Sanction ban, Names names, UserId viewer) {
        return of(
                ban.reasonAuthor().equals(viewer) ? ban : ban.withoutReasons(),
                names,
                names.isMember(ban.userId()) ? names.email(ban.userId()) : null,
                null);
    }

    private static BanView of(Sanction ban, Names names, @Nullable String email, @Nullable Boolean wasMember) {
        Explanation grounds = ban.grounds();
        return new BanView(
                ban.id(),
                requireNonNull(ban.scope().workspaceId()),
                ban.scope().channelId(),
                ban.userId(),
                ban.imposedBy(),
                ban.reason(),
                ban.hideMessages(),
                ban.expiresAt(),
                ban.createdAt(),
                names.displayName(ban.userId()),
                email,
                names.avatarUrl(ban.userId()),
                names.displayName(ban.imposedBy()),
                grounds.statement(),
                grounds.category(),
                grounds.automated() ? Boolean.TRUE : null,
                wasMember,
                ban.importId());
    }
}
