package dev.gatehouse.moderation.warning;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.WarningEvent;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.moderation.audit.AuditLog;
import jakarta.inject.Singleton;

@Singleton
class WarningData implements FeatureData {
    private final WarningRepository warnings;
    private final AuditLog audit;
    private final Sql sql;

    WarningData(WarningRepository warnings, AuditLog audit, Sql sql) {
        this.sql = sql;
        this.warnings = warnings;
        this.audit = audit;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("warning", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .exportedElsewhere()
                .erasedBy(pass -> sql.updateInBatches(
                        "warning",
                        "reason = NULL, statement = NULL",
                        "indexed_by(user_id) AND user_id = ? AND created_at < ? AND num_nonnulls(reason, statement) > 0",
                        pass.user(),
                        pass.until()));
        data.redo(EventType.WARNING_CREATED, WarningEvent.class, (event, lost) -> {
            warnings.persist(new Warning(event));
            audit.append(WarningEntry.of(lost.id(), AuditAction.WARN_USER, event, null));
        });
        data.redo(EventType.WARNING_REMOVED, WarningEvent.class, (event, lost) -> {
            warnings.findByIdOptional(event.warningId().value()).ifPresent(warning -> warning.remove(lost.time()));
            audit.append(WarningEntry.of(lost.id(), AuditAction.REMOVE_WARNING, event, null));
        });
    }
}
