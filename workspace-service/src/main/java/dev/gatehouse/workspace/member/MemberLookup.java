package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one present or former member. */
@Singleton
class MemberLookup {
    private static final String CHANNELS = """
            SELECT c.id, c.name, NULL::timestamptz AS until FROM channel_member m, LATERAL (SELECT * FROM channel WHERE id = m.channel_id OFFSET 0) c
            WHERE indexed_by(m.workspace_id) AND m.workspace_id = ? AND m.user_id = ? ORDER BY c.id LIMIT ?
            """;
    private static final String CHANNEL_BANS = """
            SELECT c.id, c.name, r.until FROM restriction r, LATERAL (SELECT * FROM channel WHERE id = r.scope_id OFFSET 0) c
            WHERE indexed_by((r.workspace_id, r.user_id)) AND r.user_id = ? AND r.workspace_id = ? AND r.scope = 'CHANNEL' AND %s
            ORDER BY r.scope_id LIMIT ?
            """.formatted(RestrictionSql.inForce("?"));

    private final Access access;
    private final Sql sql;
    private final Clock clock;

    MemberLookup(Access access, Sql sql, Clock clock) {
        this.access = access;
        this.sql = sql;
        this.clock = clock;
    }

    /** Only admins and back ends get the channels that the person is in, and those that they are banned from. */
    record Person(
            MemberView member,
            @Nullable List<InChannel> channels,
            @Nullable List<InChannel> channelBans) {}

    record InChannel(
            ChannelId channelId, String name, @Nullable Instant expiresAt) {}

    Person get(Actor caller, WorkspaceId workspace, UserId user) {
        Standing viewer = access.require(caller, workspace, Action.VIEW_WORKSPACE);
        MemberView member = find(MemberSource.MEMBERS, viewer, user)
                .filter(found -> viewer.readsAsAdmin() || found.leftAt() == null)
                .or(() -> viewer.readsAsAdmin() ? find(MemberSource.FORMER, viewer, user) : Optional.empty())
                .orElseThrow(() -> Reason.USER_NOT_FOUND.because("user_id is not a member of this workspace."));
        return viewer.readsAsAdmin()
                ? new Person(
                        member,
                        sql.list(CHANNELS, MemberLookup::inChannel, workspace, user, Limits.PAGE_SIZE),
                        sql.list(
                                CHANNEL_BANS,
                                MemberLookup::inChannel,
                                user,
                                workspace,
                                clock.instant(),
                                Limits.PAGE_SIZE))
                : new Person(member, null, null);
    }

    private Optional<MemberView> find(MemberSource source, Standing viewer, UserId user) {
        return source
                .withDetails(source.among(viewer.workspace(), Set.of(user.value())), clock.instant())
                .list(sql, row -> MemberView.from(row, viewer))
                .stream()
                .findFirst();
    }

    private static InChannel inChannel(Row row) {
        return new InChannel(new ChannelId(row.text("id")), row.text("name"), row.timeOrNull("until"));
    }
}
