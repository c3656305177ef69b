package dev.gatehouse.moderation.audit;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.recovery.Differences;
import jakarta.inject.Singleton;

@Singleton
class AuditData implements FeatureData {
    private final AuditLog audit;
    private final Differences differences;
    private final AuditErasure erasure;

    AuditData(AuditLog audit, Differences differences, AuditErasure erasure) {
        this.erasure = erasure;
        this.audit = audit;
        this.differences = differences;
    }

    @Override
    public void declare(DataDeclaration data) {
        // The log is kept after its workspace is deleted, so that platform admins can read it. Only entries for other
        // services' events are restored here: a feature that writes its own entries also redoes them.
        data.table("audit_entry", Purge.NEVER, Restore.FROM_EVENTS)
                .notExported()
                .erasedBy(erasure::erase);
        data.follow(
                AuditedEvents.LOGGED.keySet(),
                events -> audit.appendFor(events).forEach(entry -> differences.note("Audit entry missing", entry)));
    }
}
