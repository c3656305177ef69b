package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a workspace's channels and a channel's members, in pages and oldest first. */
@Singleton
public class ChannelListing {
    private static final String ALL =
            "SELECT * FROM channel WHERE indexed_by(workspace_id) AND workspace_id = ? AND id > ? ORDER BY id";
    private static final String PUBLIC =
            "SELECT * FROM channel WHERE indexed_by((workspace_id, type)) AND type = 'PUBLIC' AND workspace_id = ? AND id > ? ORDER BY id";
    private static final String JOINED = """
            SELECT c.* FROM (SELECT channel_id FROM channel_member
                             WHERE indexed_by(workspace_id) AND workspace_id = ? AND channel_id > ? AND user_id = ? ORDER BY channel_id OFFSET 0) m,
                LATERAL (SELECT * FROM channel WHERE id = m.channel_id OFFSET 0) c
            """;
    /* Takes one of the three above, and keeps its order. */
    private static final String NOT_BANNED = """
            SELECT c.*, (SELECT true FROM channel_member WHERE channel_id = c.id AND user_id = ?) AS is_member
            FROM (%%s OFFSET 0) c WHERE ? OR NOT %s LIMIT ?
            """.formatted(RestrictionSql.isBanned("?", ScopeType.CHANNEL, "c.id"));
    private static final String MEMBERS = """
            SELECT c.id, c.user_id, c.created_at, m.role, m.display_name_override, p.display_name, p.email, p.picture
            FROM channel_member c,
                LATERAL (SELECT * FROM member WHERE workspace_id = c.workspace_id AND user_id = c.user_id OFFSET 0) m,
                LATERAL (SELECT * FROM profile WHERE user_id = c.user_id OFFSET 0) p
            WHERE indexed_by(c.channel_id) AND c.channel_id = ? AND c.id > ? AND m.ban_id IS NULL
            ORDER BY c.id LIMIT ?
            """;

    private final ChannelAccess channelAccess;
    private final Sql sql;
    private final Clock clock;

    ChannelListing(ChannelAccess channelAccess, Sql sql, Clock clock) {
        this.channelAccess = channelAccess;
        this.sql = sql;
        this.clock = clock;
    }

    /**
     * A channel member. {@code role} is their workspace role, and {@code createdAt} is when they joined the channel.
     */
    record ChannelMemberView(
            String id,
            ChannelId channelId,
            UserId userId,
            Role role,
            String displayName,
            @Nullable String displayNameOverride,
            @Nullable String email,
            @Nullable String avatarUrl,
            Instant createdAt) {}

    ChannelView get(Actor caller, ChannelRef ref) {
        ChannelStanding viewer = channelAccess.require(caller, ref, ChannelAction.VIEW);
        return sql.first(
                        "SELECT *, ? AS is_member FROM channel WHERE id = ?",
                        row -> channelView(row, viewer.workspace()),
                        viewer.inChannel(),
                        viewer.channel())
                .orElseThrow(ApiException::channelNotFound);
    }

    /** Returns the channels that the viewer can see, from the one after the id {@code above}. The viewer must be allowed to read the workspace. */
    public List<ChannelView> channels(Standing viewer, boolean onlyJoined, String above, int rows) {
        if (viewer.readsAsAdmin() && !onlyJoined) {
            return notBanned(viewer, rows, ALL, viewer.workspace(), above);
        }
        List<ChannelView> joined = notBanned(viewer, rows, JOINED, viewer.workspace(), above, viewer.userId());
        if (onlyJoined || viewer.rank() == Rank.GUEST) {
            return joined;
        }
        // The two kinds are read apart, because a scan of all channels would have to pass others' private ones.
        Map<String, ChannelView> byId = new TreeMap<>();
        Stream.concat(joined.stream(), notBanned(viewer, rows, PUBLIC, viewer.workspace(), above).stream())
                .forEach(channel -> byId.put(channel.id(), channel));
        return byId.values().stream().limit(rows).toList();
    }

    Page<ChannelMemberView> members(Actor caller, ChannelRef ref, PageRequest request) {
        ChannelStanding viewer = channelAccess.require(caller, ref, ChannelAction.VIEW);
        ChannelId channel = viewer.channel();
        Pager pager = new Pager("members of " + channel.value(), request.cursor(), request.limit());
        List<ChannelMemberView> rows = sql.list(
                MEMBERS,
                row -> new ChannelMemberView(
                        row.text("id"),
                        channel,
                        row.user("user_id"),
                        row.constant("role", Role.class),
                        row.text("display_name"),
                        row.textOrNull("display_name_override"),
                        viewer.inWorkspace().emailOf(row.user("user_id"), row.textOrNull("email")),
                        viewer.inWorkspace().pictureOf(row.user("user_id"), row.textOrNull("picture")),
                        row.time("created_at")),
                channel,
                pager.above(),
                pager.rowsToFetch());
        return pager.page(rows, ChannelMemberView::id);
    }

    private List<ChannelView> notBanned(Standing viewer, int rows, String channels, Object... parameters) {
        List<Object> all = new ArrayList<>(List.of(viewer.userId()));
        all.addAll(List.of(parameters));
        all.addAll(List.of(viewer.user().hasPlatformRole(), viewer.userId(), clock.instant(), rows));
        return sql.list(NOT_BANNED.formatted(channels), row -> channelView(row, viewer.workspace()), all.toArray());
    }

    private static ChannelView channelView(Row row, WorkspaceId workspace) {
        String owner = row.textOrNull("owner_id");
        return new ChannelView(
                row.text("id"),
                workspace,
                row.text("name"),
                row.constant("type", ChannelType.class),
                row.flag("is_default"),
                row.textOrNull("external_id"),
                owner == null ? null : new UserId(owner),
                row.flag("is_member"),
                row.time("created_at"),
                row.time("updated_at"));
    }
}
