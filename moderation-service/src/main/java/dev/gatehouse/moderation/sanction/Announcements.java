package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.event.SanctionEvent;
import dev.gatehouse.common.id.ChannelId;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.Ulids;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.model.Scope;
import dev.gatehouse.common.outbox.Outbox;
import dev.gatehouse.moderation.audit.AuditLog;
import dev.gatehouse.moderation.audit.Deed;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the audit entries and events of sanctions that have reached a stage. */
@Singleton
class Announcements {
    private final AuditLog audit;
    private final Outbox outbox;

    Announcements(AuditLog audit, Outbox outbox) {
        this.audit = audit;
        this.outbox = outbox;
    }

    record SanctionMetadata(
            SanctionId sanctionId,
            Scope scope,
            @Nullable ChannelId channelId,
            @Nullable String reason,
            @Nullable String reasonDetail,
            boolean hideMessages,
            @Nullable Instant expiresAt)
            implements Deed.Metadata {}

    /** All must share their kind and event key. A {@code note} says why they were lifted, in place of their own reason. */
    void announce(Stage stage, UserId actor, List<Sanction> sanctions, @Nullable String note) {
        if (sanctions.isEmpty()) {
            return;
        }
        Sanction first = sanctions.get(0);
        log(stage, actor, sanctions, note, Ulids::next);
        outbox.append(
                stage.event(first.kind()),
                first.eventKey(),
                sanctions.stream()
                        .map(sanction -> event(stage, actor, sanction))
                        .toList());
    }

    void log(Stage stage, UserId actor, List<Sanction> sanctions, @Nullable String note, Supplier<String> entryIds) {
        stage.action(sanctions.get(0).kind())
                .ifPresent(action -> audit.append(sanctions.stream()
                        .map(sanction -> new Deed(
                                entryIds.get(),
                                sanction.venue().workspaceId(),
                                actor,
                                action,
                                sanction.userId(),
                                metadata(sanction, note)))
                        .toList()));
    }

    private static SanctionMetadata metadata(Sanction sanction, @Nullable String note) {
        return new SanctionMetadata(
                sanction.id(),
                sanction.venue().scope(),
                sanction.venue().channelId(),
                note == null ? sanction.reason() : note,
                sanction.reasonDetail(),
                sanction.hideMessages(),
                sanction.expiresAt());
    }

    private static SanctionEvent event(Stage stage, UserId actor, Sanction sanction) {
        return new SanctionEvent(
                sanction.venue().workspaceId(),
                sanction.venue().channelId(),
                actor,
                sanction.userId(),
                sanction.id(),
                sanction.venue().scope(),
                sanction.reason(),
                sanction.reasonDetail(),
                sanction.hideMessages(),
                sanction.createdAt(),
                sanction.expiresAt(),
                stage == Stage.REPLACED ? Boolean.TRUE : null);
    }
}
