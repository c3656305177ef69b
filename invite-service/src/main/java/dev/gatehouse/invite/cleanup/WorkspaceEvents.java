package dev.gatehouse.invite.cleanup;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.kit.consumer.EventReceiver;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.purge.WorkspacePurge;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Starts the purge of each deleted workspace, as its event arrives and again after a restore. */
@Singleton
class WorkspaceEvents implements FeatureData {
    private final EventReceiver receiver;
    private final WorkspacePurge purge;

    WorkspaceEvents(EventReceiver receiver, WorkspacePurge purge) {
        this.receiver = receiver;
        this.purge = purge;
    }

    @Blocking
    @Incoming("workspace-events")
    CompletionStage<Void> receive(KafkaRecordBatch<byte[], byte[]> batch) {
        return receiver.receiveEvents(batch, this::purgeDeleted);
    }

    @Override
    public void declare(DataDeclaration data) {
        data.follow(Set.of(EventType.WORKSPACE_DELETED), this::purgeDeleted);
    }

    private void purgeDeleted(List<ReceivedEvent> events) {
        events.stream()
                .filter(event -> event.type() == EventType.WORKSPACE_DELETED)
                .forEach(event -> purge.begin(event.data(WorkspaceEvent.class).workspaceId()));
    }
}
