package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** Reads sanctions whether or not they are in force. Callers check rights. */
@Singleton
public class SanctionHistory {
    private final Sql sql;

    SanctionHistory(Sql sql) {
        this.sql = sql;
    }

    public List<Penalty> byIds(List<SanctionId> ids) {
        return sql.list("SELECT * FROM sanction WHERE id = ANY (?)", SanctionHistory::penalty, ids);
    }

    /** Returns up to {@code rows} of the user's sanctions with ids below {@code below}, newest first. */
    public List<Penalty> ofUser(UserId user, String below, int rows) {
        return new Keyset("sanction")
                .in("user_id", user)
                .newestFirst("", below, rows)
                .list(sql, SanctionHistory::penalty);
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
