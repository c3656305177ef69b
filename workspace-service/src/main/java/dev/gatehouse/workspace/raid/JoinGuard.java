package dev.gatehouse.workspace.raid;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses joins by an invite that has been undone, during a pause, and beyond the join limit. Callers hold the workspace's lock. */
@Singleton
public class JoinGuard {
    private static final String READ = """
            SELECT q.position, w.join_limit_count, w.join_limit_pause_seconds, w.invites_paused_until > given.now AS paused,
                   EXISTS (SELECT FROM closed_invite WHERE workspace_id = w.id AND invite_id = q.invite_id) AS closed,
                   CASE WHEN w.join_limit_count IS NOT NULL THEN (
                       SELECT coalesce(sum(joins), 0)::bigint FROM recent_join
                       WHERE workspace_id = w.id AND joined_at > given.now - make_interval(secs => w.join_limit_seconds)) END AS joins
            FROM (VALUES (?::timestamptz)) AS given (now), unnest(?, ?) WITH ORDINALITY AS q (workspace_id, invite_id, position),
                LATERAL (SELECT * FROM workspace WHERE id = q.workspace_id OFFSET 0) w
            ORDER BY q.position
            """;
    private static final String COUNT = """
            WITH old AS (DELETE FROM recent_join WHERE workspace_id = ? AND joined_at < ?)
            INSERT INTO recent_join VALUES (?, ?, ?)
            """;

    private static final String JOINED_LATELY = """
            SELECT FROM former_member f WHERE workspace_id = ? AND user_id = ?
                AND created_at > ?::timestamptz - make_interval(secs => (SELECT join_limit_seconds FROM workspace WHERE id = f.workspace_id))
            """;

    private final InvitePauses pauses;
    private final Sql sql;
    private final Clock clock;

    JoinGuard(InvitePauses pauses, Sql sql, Clock clock) {
        this.pauses = pauses;
        this.sql = sql;
        this.clock = clock;
    }

    /** Decides the joins by one invite in one transaction, one after the other. */
    public final class Gate {
        private final InviteTerms invite;
        private final boolean closed;
        private final @Nullable Duration pauseAtLimit;
        private boolean paused;
        private long room;
        private final Set<UserId> counted = new HashSet<>();

        /** A personal invite is subject to neither a pause nor the limit. */
        private Gate(InviteTerms invite, Row row) {
            Long limit = invite.personal() ? null : row.numberOrNull("join_limit_count");
            this.invite = invite;
            this.closed = row.flag("closed");
            this.paused = !invite.personal() && row.flag("paused");
            this.pauseAtLimit = limit == null ? null : Duration.ofSeconds(row.number("join_limit_pause_seconds"));
            this.room = limit == null ? Long.MAX_VALUE : limit - row.number("joins");
        }

        /** Whether the gate would let anyone pass, and count nothing. */
        public boolean isWideOpen() {
            return !closed && !paused && pauseAtLimit == null;
        }

        /** Lets one more person pass, or returns why not. The first who is over the limit pauses the invites. */
        public Optional<ApiException> pass(UserId user) {
            if (closed) {
                return Optional.of(
                        Reason.INVITE_NOT_FOUND.because("There is no such invite, or it is no longer usable."));
            }
            if (!paused && pauseAtLimit != null && isNewlyCounted(user) && room-- <= 0) {
                pauses.pause(UserId.SYSTEM, invite.workspaceId(), pauseAtLimit);
                paused = true;
            }
            return paused
                    ? Optional.of(
                            Reason.INVITES_PAUSED.because("This workspace has paused its invites. Try again later."))
                    : Optional.empty();
        }

        /** Counts those who did join towards the limit. */
        public void count(List<UserId> joined) {
            long joins = joined.stream().filter(counted::contains).count();
            if (joins > 0 && !paused) {
                Instant now = clock.instant();
                sql.update(
                        COUNT,
                        invite.workspaceId(),
                        now.minus(Limits.JOIN_LIMIT_WINDOW),
                        invite.workspaceId(),
                        now,
                        joins);
            }
        }

        /** Someone who joined lately and left counts only once, or they could pause the invites all by themselves. */
        private boolean isNewlyCounted(UserId user) {
            return !sql.any(JOINED_LATELY, invite.workspaceId(), user, clock.instant()) && counted.add(user);
        }
    }

    /** Returns a gate for each of the invites, in order. Their workspaces must exist. */
    public List<Gate> gates(List<InviteTerms> invites) {
        return sql.list(
                READ,
                row -> new Gate(invites.get((int) row.number("position") - 1), row),
                clock.instant(),
                column(invites, InviteTerms::workspaceId),
                column(invites, InviteTerms::inviteId));
    }
}
