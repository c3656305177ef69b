package dev.gatehouse.client;

import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.contract.internal.Deleted;
import dev.gatehouse.kit.consumer.GroupProgress;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.purge.WorkspacePurge;
import dev.gatehouse.runtime.kafka.KafkaConnection;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Starts the purge of deleted workspaces and channels even if Kafka has lost their events. workspace-service names each until
 * this service confirms it. What it merely does not know, as after a restore, is never named, and so never purged. A feature
 * with rows about channels observes the CDI event {@link Deleted}.
 */
@Singleton
class DeletionSweep {
    private static final Logger LOG = Logger.getLogger(DeletionSweep.class);

    private final WorkspaceService workspaces;
    private final GroupProgress progress;
    private final WorkspacePurge purge;
    private final Event<Deleted> features;
    private volatile @Nullable Page waiting;

    DeletionSweep(WorkspaceService workspaces, GroupProgress progress, WorkspacePurge purge, Event<Deleted> features) {
        this.workspaces = workspaces;
        this.progress = progress;
        this.purge = purge;
        this.features = features;
    }

    private record Page(Deleted deleted, GroupProgress.Mark events) {}

    @Scheduled(every = "5s", delayed = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        try {
            Outages.tolerate("The sweep for deletions", this::sweepPage);
        } catch (KafkaException e) {
            waiting = null;
            LOG.warnf("The sweep for deletions waits for Kafka: %s", KafkaConnection.describe(e));
        }
    }

    private void sweepPage() {
        Page page = waiting == null ? nextPage() : waiting;
        waiting = page;
        // The events before a deletion come first, because they may decide which cases outlive their workspace.
        if (page != null && progress.isPast(page.events())) {
            page.deleted().workspaces().forEach(purge::begin);
            features.fire(page.deleted());
            workspaces.run(api -> api.confirmDeletions(ThisModule.name(), page.deleted()));
            waiting = null;
        }
    }

    private @Nullable Page nextPage() {
        Deleted deleted = workspaces.call(api -> api.deletions(ThisModule.name()));
        return deleted.workspaces().isEmpty() && deleted.channels().isEmpty()
                ? null
                : new Page(deleted, progress.mark("gatehouse-" + ThisModule.name(), Topic.WORKSPACES));
    }
}
