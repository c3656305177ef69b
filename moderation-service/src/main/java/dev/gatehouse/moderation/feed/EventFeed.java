package dev.gatehouse.moderation.feed;

import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.event.MemberRoleChanged;
import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.consumer.EventReceiver;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.purge.WorkspacePurge;
import dev.gatehouse.moderation.appeal.AppealRefiling;
import dev.gatehouse.moderation.audit.AuditLog;
import dev.gatehouse.moderation.report.CaseRefiling;
import dev.gatehouse.moderation.sanction.ChannelPurge;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Consumes the other services' events. It writes their audit entries, starts the purge of deleted workspaces and
 * channels, and moves the reviews of those whose rank has changed.
 */
@Singleton
class EventFeed implements FeatureData {
    private final EventReceiver receiver;
    private final AuditLog audit;
    private final ChannelPurge channelPurge;
    private final WorkspacePurge purge;
    private final CaseRefiling cases;
    private final AppealRefiling appeals;

    EventFeed(
            EventReceiver receiver,
            AuditLog audit,
            ChannelPurge channelPurge,
            WorkspacePurge purge,
            CaseRefiling cases,
            AppealRefiling appeals) {
        this.receiver = receiver;
        this.audit = audit;
        this.channelPurge = channelPurge;
        this.purge = purge;
        this.cases = cases;
        this.appeals = appeals;
    }

    @Blocking
    @Incoming("audited-events")
    CompletionStage<Void> receive(KafkaRecordBatch<byte[], byte[]> batch) {
        return receiver.receiveEvents(batch, events -> {
            // A new owner's case must be in the platform's queue before a purge could take it.
            events.forEach(this::refile);
            events.forEach(this::dropDeleted);
            audit.appendFor(events);
        });
    }

    @Override
    public void declare(DataDeclaration data) {
        data.follow(
                Set.of(EventType.WORKSPACE_DELETED, EventType.CHANNEL_DELETED),
                events -> events.forEach(this::dropDeleted));
    }

    private void dropDeleted(ReceivedEvent event) {
        if (event.type() == EventType.WORKSPACE_DELETED) {
            purge.begin(event.data(WorkspaceEvent.class).workspaceId());
        } else if (event.type() == EventType.CHANNEL_DELETED) {
            channelPurge.begin(event.data(ChannelEvent.class).channelId());
        }
    }

    /** Only admins and owners have queues of their own, so other changes need no statement. */
    private void refile(ReceivedEvent event) {
        if (event.type() == EventType.MEMBER_ROLE_CHANGED) {
            MemberRoleChanged change = event.data(MemberRoleChanged.class);
            if (change.role().isAtLeast(Role.ADMIN) || change.previousRole().isAtLeast(Role.ADMIN)) {
                refile(change.workspaceId(), change.userId(), change.role());
            }
        } else if (event.type() == EventType.MEMBER_JOINED) {
            MemberJoined joined = event.data(MemberJoined.class);
            if (joined.cause() != MemberJoined.Cause.CREATED && joined.role().isAtLeast(Role.ADMIN)) {
                refile(joined.workspaceId(), joined.userId(), joined.role());
            }
        } else if (event.type() == EventType.MEMBER_REMOVED) {
            MemberRemoved removal = event.data(MemberRemoved.class);
            if (removal.role().isAtLeast(Role.ADMIN)) {
                cases.refile(removal.workspaceId(), removal.userId(), null);
            }
        }
    }

    private void refile(WorkspaceId workspace, UserId user, Role role) {
        cases.refile(workspace, user, role);
        if (role == Role.OWNER) {
            appeals.refileForOwner(workspace, user);
        }
    }
}
