package dev.gatehouse.moderation.feed;

import dev.gatehouse.common.consumer.EventReceiver;
import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.event.ChannelEvent;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.event.WorkspaceEvent;
import dev.gatehouse.common.purge.WorkspacePurge;
import dev.gatehouse.moderation.audit.AuditLog;
import dev.gatehouse.moderation.sanction.ChannelPurge;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class EventFeed {
    private final EventReceiver receiver;
    private final AuditLog audit;
    private final ChannelPurge channelPurge;
    private final WorkspacePurge purge;

    EventFeed(EventReceiver receiver, AuditLog audit, ChannelPurge channelPurge, WorkspacePurge purge) {
        this.receiver = receiver;
        this.audit = audit;
        this.channelPurge = channelPurge;
        this.purge = purge;
    }

    @Blocking
    @Incoming("audited-events")
    CompletionStage<Void> receive(KafkaRecordBatch<byte[], byte[]> batch) {
        return receiver.receiveEvents(batch, this::apply);
    }

    /** Returns the ids of the audit entries that are new. */
    List<String> apply(List<ReceivedEvent> events) {
        events.forEach(this::dropDeleted);
        return audit.append(
                events.stream().flatMap(event -> EventDeeds.of(event).stream()).toList());
    }

    private void dropDeleted(ReceivedEvent event) {
        if (event.type() == EventType.WORKSPACE_DELETED) {
            purge.schedule(event.data(WorkspaceEvent.class).workspaceId());
        } else if (event.type() == EventType.CHANNEL_DELETED) {
            channelPurge.begin(event.data(ChannelEvent.class).channelId());
        }
    }
}
