package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.channel.ChannelListing;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The users, channels and workspaces that a search tries, in the order of an index. Being a candidate grants nothing. */
@Singleton
class Candidates {
    private final ChannelListing channels;
    private final Sql sql;

    Candidates(ChannelListing channels, Sql sql) {
        this.channels = channels;
        this.sql = sql;
    }

    /** {@code position} orders the candidates, and goes into the page's token. */
    record Candidate(String position, String id, @Nullable String externalId) {}

    interface Source {
        Source NONE = (position, rows) -> List.of();

        List<Candidate> after(String position, int rows);
    }

    Source membersOf(WorkspaceId workspace) {
        return users("member", "workspace_id", workspace);
    }

    Source membersOf(ChannelId channel) {
        return users("channel_member", "channel_id", channel);
    }

    /** Only the channels that the user can see are tried, so that no token names a private channel to an outsider. */
    Source channelsSeenBy(Standing user) {
        return (position, rows) -> channels.channels(user, false, position, rows).stream()
                .map(channel -> new Candidate(channel.id(), channel.id(), channel.externalId()))
                .toList();
    }

    Source workspacesOf(UserId user) {
        return (position, rows) -> sql.list(
                "SELECT workspace_id AS id FROM member WHERE (user_id, workspace_id) > (?, ?) AND user_id = ? ORDER BY workspace_id LIMIT "
                        + rows,
                row -> new Candidate(row.text("id"), row.text("id"), null),
                user,
                position,
                user);
    }

    static Source actions() {
        return (position, rows) -> Stream.of(Permission.values())
                .map(Permission::wireName)
                .filter(name -> name.compareTo(position) > 0)
                .sorted()
                .limit(rows)
                .map(name -> new Candidate(name, name, null))
                .toList();
    }

    private Source users(String table, String column, TypedId scope) {
        return (position, rows) -> new Keyset(table)
                .in(column, scope)
                .oldestFirst(position, Pager.ABOVE_ALL, rows)
                .list(sql, row -> new Candidate(row.text("id"), row.text("user_id"), null));
    }
}
