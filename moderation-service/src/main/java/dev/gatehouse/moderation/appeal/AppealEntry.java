package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.event.AppealEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.moderation.audit.NewAuditEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code metadata} of a decided appeal's entry in the audit log. */
record AppealEntry(
        String appealId,
        SanctionId sanctionId,
        PenaltyKind kind,
        ScopeType scope,
        @Nullable ChannelId channelId,
        AppealStatus decision)
        implements NewAuditEntry.Metadata {
    static List<NewAuditEntry> of(String id, AppealEvent decided) {
        ScopeType scope = new Scope(decided.workspaceId(), decided.channelId()).type();
        return List.of(new NewAuditEntry(
                id,
                decided.workspaceId(),
                decided.actorId(),
                AuditAction.DECIDE_APPEAL,
                decided.userId(),
                new AppealEntry(
                        decided.appealId(),
                        decided.sanctionId(),
                        decided.kind(),
                        scope,
                        decided.channelId(),
                        decided.status())));
    }
}
