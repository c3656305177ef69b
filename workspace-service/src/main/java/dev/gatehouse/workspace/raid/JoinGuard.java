package dev.gatehouse.workspace.raid;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses joins by an invite that has been undone, during a pause, and beyond the join limit. Callers hold the workspace's lock. */
@Singleton
public class JoinGuard {
    private static final String READ = """
            SELECT q.position, w.join_limit_count, w.join_limit_pause_seconds, w.invites_paused_until > given.now AS paused,
                   EXISTS (SELECT FROM closed_invite WHERE workspace_id = w.id AND invite_id = q.invite_id OFFSET 0) AS closed,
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

    /** Decides the joins to one workspace in one transaction, one after the other. */
    public final class Gate {
        private final WorkspaceId workspace;
        private final @Nullable Duration pauseAtLimit;
        private final long room;
        private final Set<InviteId> closed = new HashSet<>();
        private boolean paused;
        private long counted;

        private Gate(WorkspaceId workspace, Row row) {
            Long limit = row.numberOrNull("join_limit_count");
            this.workspace = workspace;
            this.paused = row.flag("paused");
            this.pauseAtLimit = limit == null ? null : Duration.ofSeconds(row.number("join_limit_pause_seconds"));
            this.room = limit == null ? Long.MAX_VALUE : limit - row.number("joins");
        }

        /**
         * Lets one more person pass, or returns why not. The first who is over the limit pauses the invites. A personal
         * invite is subject to neither a pause nor the limit.
         */
        public Optional<ApiException> pass(InviteTerms invite, UserId user) {
            if (closed.contains(invite.inviteId())) {
                return Optional.of(
                        Reason.INVITE_NOT_FOUND.because("There is no such invite, or it is no longer usable."));
            }
            if (invite.personal()) {
                return Optional.empty();
            }
            if (!paused && pauseAtLimit != null && !hasJoinedLately(user) && ++counted > room) {
                pauses.pause(UserId.SYSTEM, workspace, pauseAtLimit);
                paused = true;
            }
            return paused
                    ? Optional.of(
                            Reason.INVITES_PAUSED.because("This workspace has paused its invites. Try again later."))
                    : Optional.empty();
        }

        /** Counts those who passed towards the limit. */
        public void count() {
            if (counted > 0 && !paused) {
                Instant now = clock.instant();
                sql.update(COUNT, workspace, now.minus(Limits.JOIN_LIMIT_WINDOW), workspace, now, counted);
            }
        }

        /** Someone who joined lately and left counts only once, or they could pause the invites all by themselves. */
        private boolean hasJoinedLately(UserId user) {
            return sql.any(JOINED_LATELY, workspace, user, clock.instant());
        }
    }

    /** Returns a gate for the workspace of each of the invites. The workspaces must exist. */
    public Map<WorkspaceId, Gate> gates(List<InviteTerms> invites) {
        Map<WorkspaceId, Gate> gates = new HashMap<>();
        sql.list(
                READ,
                row -> {
                    InviteTerms invite = invites.get((int) row.number("position") - 1);
                    Gate gate = gates.computeIfAbsent(invite.workspaceId(), workspace -> new Gate(workspace, row));
                    if (row.flag("closed")) {
                        gate.closed.add(invite.inviteId());
                    }
                    return gate;
                },
                clock.instant(),
                column(invites, InviteTerms::workspaceId),
                column(invites, InviteTerms::inviteId));
        return gates;
    }
}
