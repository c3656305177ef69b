package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads sanctions whether or not they are in force. Callers check rights. */
@Singleton
public class SanctionHistory {
    /* Among the workspaces, '' stands for the platform. */
    private static final String OF_USER = """
            SELECT s.* FROM unnest(?) AS place, LATERAL (
                SELECT * FROM sanction WHERE indexed_by(user_id) AND user_id = ? AND coalesce(workspace_id, '') = place AND id < ?
                ORDER BY id DESC LIMIT %1$d) s
            ORDER BY id DESC LIMIT %1$d
            """;

    private final Sql sql;

    SanctionHistory(Sql sql) {
        this.sql = sql;
    }

    public List<Penalty> byIds(List<SanctionId> ids) {
        return sql.list("SELECT * FROM sanction WHERE id = ANY (?)", SanctionHistory::penalty, ids);
    }

    /** Returns up to {@code rows} of the user's sanctions on the platform and in those workspaces, with ids below {@code below}, newest first. */
    public List<Penalty> ofUser(UserId user, Set<WorkspaceId> workspaces, String below, int rows) {
        List<String> places = Stream.concat(Stream.of(""), workspaces.stream().map(WorkspaceId::value))
                .toList();
        return sql.list(OF_USER.formatted(rows), SanctionHistory::penalty, places, user, below);
    }

    public boolean hasAny(UserId user) {
        return sql.any("SELECT FROM sanction WHERE indexed_by(user_id) AND user_id = ? LIMIT 1", user);
    }

    private static Penalty penalty(Row row) {
        Sanction sanction = Sanction.from(row);
        PenaltyKind kind = switch (sanction.kind()) {
            case BAN -> PenaltyKind.BAN;
            case TIMEOUT -> PenaltyKind.TIMEOUT;
        };
        return new Penalty(
                new PenaltyRef(sanction.id(), kind, sanction.scope(), sanction.userId(), sanction.imposedBy()),
                sanction.reason(),
                sanction.reasonAuthor(),
                sanction.grounds(),
                sanction.createdAt(),
                sanction.expiresAt(),
                row.timeOrNull("ended_at"),
                row.timeOrNull("hardened_at"));
    }
}
