package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.event.AppealEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.audit.AuditLog;
import dev.gatehouse.moderation.sanction.ChannelPurge;
import dev.gatehouse.moderation.sanction.PendingDecisions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

@Singleton
class AppealData implements FeatureData {
    private final AppealRepository appeals;
    private final PendingDecisions pending;
    private final AuditLog audit;
    private final Sql sql;
    private final OwnPenalties penalties;

    AppealData(AppealRepository appeals, PendingDecisions pending, AuditLog audit, Sql sql, OwnPenalties penalties) {
        this.penalties = penalties;
        this.appeals = appeals;
        this.pending = pending;
        this.audit = audit;
        this.sql = sql;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("appeal", Purge.IN_BACKGROUND, Restore.FROM_EVENTS, ChannelRows.DELETED)
                .exportedAs(
                        "appeals",
                        query -> ExportQuery.page(
                                        appeals.madeBy(query.userId(), query.after(), ExportQuery.ROWS), Appeal::id)
                                .map(Appeal::ownView))
                .exportedAs(
                        "sanctions",
                        query -> penalties.list(
                                query.userId(), null, new Pager("export", query.cursor(), (long) Limits.PAGE_SIZE)))
                .erasedBy(pass -> sql.updateInBatches(
                        "appeal",
                        "text = NULL, statement = NULL",
                        "indexed_by(user_id) AND user_id = ? AND created_at < ? AND num_nonnulls(text, statement) > 0",
                        pass.user(),
                        pass.until()));
        data.redo(
                EventType.APPEAL_CREATED, AppealEvent.class, (event, lost) -> appeals.persist(new Appeal(event, null)));
        data.redo(EventType.APPEAL_DECIDED, AppealEvent.class, (event, lost) -> {
            pending.drop(event.appealId(), event.userId());
            appeals.lock(event.appealId())
                    .ifPresent(appeal -> appeal.decide(event.actorId(), event.status(), null, lost.time()));
            audit.append(AppealEntry.of(lost.id(), event));
        });
    }

    void purge(@Observes ChannelPurge.Pass pass) {
        sql.deleteInBatches("appeal", "indexed_by(channel_id) AND channel_id = ?", pass.channel());
    }
}
