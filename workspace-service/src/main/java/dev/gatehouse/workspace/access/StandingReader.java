package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.JoinLimit;
import dev.gatehouse.contract.model.Level;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads users' standing, always from the database. */
@Singleton
public class StandingReader {
    private static final String FIND_WORKSPACE =
            "LEFT JOIN LATERAL (SELECT * FROM workspace WHERE id = upper(q.place COLLATE \"C\") AND NOT abandoned OFFSET 0) w ON true";
    private static final String FIND_CHANNEL =
            "LEFT JOIN LATERAL channel_named(q.place) c ON true LEFT JOIN LATERAL (SELECT * FROM workspace WHERE id = c.workspace_id AND NOT abandoned OFFSET 0) w ON true";
    private static final String CHANNEL_COLUMNS =
            """
            , c.id AS channel_id, c.type, c.created_at, c.owner_id,
            (SELECT role FROM member WHERE workspace_id = w.id AND user_id = c.owner_id) AS owner_role,
            (SELECT CASE WHEN platform_admin THEN 'admin' WHEN platform_service THEN 'service' END
             FROM profile WHERE user_id = c.owner_id) AS owner_platform_role,
            (SELECT true FROM channel_member WHERE channel_id = c.id AND user_id = q.user_id) AS in_channel,
            """ + StandingQuery.sanctionColumn("channel_ban", ScopeType.CHANNEL, "c.id", SanctionKind.BAN);

    private final StandingQuery<Standing> inWorkspaces;
    private final StandingQuery<ChannelStanding> inChannels;
    private final StandingQuery<StandingWithWorkspace> described;

    StandingReader(Sql sql, Clock clock) {
        inWorkspaces = new StandingQuery<>("", FIND_WORKSPACE, StandingReader::standing, sql, clock);
        inChannels = new StandingQuery<>(CHANNEL_COLUMNS, FIND_CHANNEL, StandingReader::channelStanding, sql, clock);
        described = new StandingQuery<>(
                ", w.name, w.slug, w.icon_url, CASE WHEN w.invites_paused_until > given.now THEN w.invites_paused_until END AS paused_until, w.created_at, w.updated_at",
                FIND_WORKSPACE,
                (row, user) -> new StandingWithWorkspace(
                        standing(row, user),
                        row.text("name"),
                        row.text("slug"),
                        row.textOrNull("icon_url"),
                        row.timeOrNull("paused_until"),
                        row.time("created_at"),
                        row.time("updated_at")),
                sql,
                clock);
    }

    /** A standing with the workspace's other columns, which saves a second query. */
    public record StandingWithWorkspace(
            Standing standing,
            String name,
            String slug,
            @Nullable String iconUrl,
            @Nullable Instant invitesPausedUntil,
            Instant createdAt,
            Instant updatedAt) {
        /** The workspace as someone with that role sees it. */
        public WorkspaceView view(@Nullable Role role, Json json) {
            return new WorkspaceView(
                    standing.workspace(),
                    name,
                    slug,
                    iconUrl,
                    json.write(standing.settings()),
                    standing.settings(),
                    role,
                    invitesPausedUntil,
                    createdAt,
                    updatedAt);
        }
    }

    /** Asks for a user's standing in the workspace or channel that {@code scopeRef} names. */
    public record Question(Subject user, TypedId scopeRef) {}

    /**
     * Returns the standings in the order asked, each empty if there is no such workspace. Throws if an asker is given
     * and may not ask.
     */
    public List<Optional<Standing>> inWorkspaces(List<Question> questions, @Nullable Asker asker) {
        return inWorkspaces.ask(questions, asker);
    }

    /**
     * Returns the standings in the order asked, each empty if there is no such channel. Throws if an asker is given and
     * may not ask.
     */
    public List<Optional<ChannelStanding>> inChannels(List<Question> questions, @Nullable Asker asker) {
        return inChannels.ask(questions, asker);
    }

    /** Returns the standings in the order asked, each with its workspace, and empty if there is no such workspace. */
    public List<Optional<StandingWithWorkspace>> withWorkspaces(List<Question> questions) {
        return described.ask(questions, null);
    }

    private static Standing standing(Row row, Subject user) {
        return new Standing(
                new WorkspaceId(row.text("workspace_id")),
                new WorkspaceSettings(
                        row.flag("show_join_leave_messages"),
                        row.constant("who_can_create_channels", Level.class),
                        row.constant("who_can_create_invites", Level.class),
                        row.constant("who_can_pin_messages", Level.class),
                        row.constant("who_can_manage_custom_emoji", Level.class),
                        row.constant("who_can_see_emails", Level.class),
                        joinLimit(row)),
                row.number("rights_revision"),
                user.tokenActor() != null
                        ? user.tokenActor().withoutRevokedRoles(row.timeOrNull("roles_revoked_at"))
                        : new Actor(user.id(), row.flag("platform_admin"), row.flag("platform_service")),
                row.flag("known"),
                row.constantOrNull("role", Role.class),
                row.flag("ever_member"),
                RestrictionSql.notice(row, "ban"),
                RestrictionSql.notice(row, "timeout"),
                RestrictionSql.notice(row, "platform_ban"),
                user.tokenActor() != null && user.tokenActor().predates(row.timeOrNull("erased_at")));
    }

    private static ChannelStanding channelStanding(Row row, Subject user) {
        Standing inWorkspace = standing(row, user);
        String owner = row.textOrNull("owner_id");
        return new ChannelStanding(
                inWorkspace,
                new ChannelId(row.text("channel_id")),
                row.constant("type", ChannelType.class),
                row.time("created_at"),
                owner == null ? null : ownerRank(row),
                user.id().value().equals(owner),
                inWorkspace.isMember() && row.flag("in_channel"),
                RestrictionSql.notice(row, "channel_ban"));
    }

    /** A back end cannot ban, so its channel is moderated like one without an owner. */
    private static @Nullable Rank ownerRank(Row row) {
        String platformRole = row.textOrNull("owner_platform_role");
        return "service".equals(platformRole)
                ? null
                : Rank.of("admin".equals(platformRole), row.constantOrNull("owner_role", Role.class));
    }

    private static @Nullable JoinLimit joinLimit(Row row) {
        Long count = row.numberOrNull("join_limit_count");
        return count == null
                ? null
                : new JoinLimit(count, row.number("join_limit_seconds"), row.number("join_limit_pause_seconds"));
    }
}
