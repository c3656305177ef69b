package dev.gatehouse.workspace.raid;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.InviteUndo;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.RestrictionSql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads, a page at a time, those who came by an invite and whom its undoing has yet to reach. */
@Singleton
class InviteUsers {
    private static final String PRESENT = """
            SELECT id, user_id FROM member
            WHERE indexed_by((workspace_id, invite_id)) AND workspace_id = ? AND invite_id = ? AND id > ? AND ban_id IS NULL
              AND created_at > ?
            ORDER BY id LIMIT %d
            """.formatted(Limits.BATCH_SIZE);
    private static final String THEIR_ROW = "workspace_id = u.workspace_id AND user_id = u.user_id";
    private static final String FORMER = """
            SELECT user_id AS id, user_id FROM former_invite_use u
            WHERE workspace_id = ? AND invite_id = ? AND user_id > ? AND created_at > ?
              AND (SELECT true FROM restriction r
                   WHERE %2$s AND coalesce(until, 'infinity') >= coalesce(?::timestamptz, 'infinity') AND (hide_messages OR NOT ?)) IS NULL
              AND (? OR (SELECT ban_id IS NULL FROM member WHERE %1$s))
              AND (NOT ? OR u.invite_id <> coalesce(
                  (SELECT coalesce(invite_id, '') FROM member WHERE %1$s AND ban_id IS NULL),
                  (SELECT coalesce(invite_id, '') FROM former_member WHERE %1$s)))
            ORDER BY user_id LIMIT %3$d
            """.formatted(
                    THEIR_ROW,
                    RestrictionSql.of("u.user_id", ScopeType.WORKSPACE, "u.workspace_id", SanctionKind.BAN, "now()"),
                    Limits.BATCH_SIZE);

    /* Calls that follow each other within this time count as one undoing. */
    private static final Duration ONE_UNDOING = Duration.ofHours(1);
    private static final String CLOSE = """
            INSERT INTO closed_invite AS c VALUES (?, ?, ?::timestamptz)
            ON CONFLICT (workspace_id, invite_id) DO UPDATE SET bans_began_at = excluded.bans_began_at
            WHERE coalesce(c.bans_began_at, '-infinity') < excluded.bans_began_at - interval '%d seconds'
            """.formatted(ONE_UNDOING.toSeconds());

    private final Sql sql;

    InviteUsers(Sql sql) {
        this.sql = sql;
    }

    enum Group {
        /** Their present membership came by the invite. */
        PRESENT,
        /** A membership of theirs that has ended came by it. They may be members again. */
        FORMER,
        /** Those of {@link #FORMER} who have come another way since. */
        REJOINED
    }

    /** {@code key} is where the next page starts. */
    record Joiner(String key, UserId user) {}

    void close(InviteUndo undo) {
        sql.update(CLOSE, undo.workspaceId(), undo.inviteId(), undo.ban().countedFrom());
    }

    List<Joiner> page(InviteUndo undo, Group group, String after) {
        Instant joinedAfter = requireNonNullElse(undo.joinedAfter(), Instant.EPOCH);
        return group == Group.PRESENT
                ? sql.list(PRESENT, InviteUsers::joiner, undo.workspaceId(), undo.inviteId(), after, joinedAfter)
                : sql.list(
                        FORMER,
                        InviteUsers::joiner,
                        undo.workspaceId(),
                        undo.inviteId(),
                        after,
                        joinedAfter,
                        sufficientEnd(undo),
                        undo.ban().hideMessages(),
                        undo.remedy() == InviteUndo.Remedy.BAN,
                        group == Group.REJOINED);
    }

    /**
     * Returns the end from which a ban in force is long enough, or null if only a permanent one is. A length is counted from the undoing's
     * first call, or each call would find the bans of the one before too short, and it would never end.
     */
    private @Nullable Instant sufficientEnd(InviteUndo undo) {
        Instant end = undo.ban().until().end();
        Instant now = undo.ban().countedFrom();
        if (end == null || now == null) {
            return end;
        }
        return sql.first(
                        "SELECT bans_began_at FROM closed_invite WHERE workspace_id = ? AND invite_id = ? AND bans_began_at >= ?",
                        row -> end.minus(Duration.between(row.time("bans_began_at"), now)),
                        undo.workspaceId(),
                        undo.inviteId(),
                        now.minus(ONE_UNDOING))
                .orElse(end);
    }

    private static Joiner joiner(Row row) {
        return new Joiner(row.text("id"), row.user("user_id"));
    }
}
