package dev.gatehouse.invite.cleanup;

import dev.gatehouse.common.consumer.EventReceiver;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.event.WorkspaceEvent;
import dev.gatehouse.common.purge.WorkspacePurge;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class WorkspaceEvents {
    private final EventReceiver receiver;
    private final WorkspacePurge purge;

    WorkspaceEvents(EventReceiver receiver, WorkspacePurge purge) {
        this.receiver = receiver;
        this.purge = purge;
    }

    @Blocking
    @Incoming("workspace-events")
    CompletionStage<Void> receive(KafkaRecordBatch<byte[], byte[]> batch) {
        return receiver.receiveEvents(
                batch,
                events -> events.stream()
                        .filter(event -> event.type() == EventType.WORKSPACE_DELETED)
                        .forEach(event ->
                                purge.schedule(event.data(WorkspaceEvent.class).workspaceId())));
    }
}
