package dev.gatehouse.moderation.feed;

import dev.gatehouse.common.client.HorizonReport;
import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.event.BlockEvent;
import dev.gatehouse.common.event.Topic;
import dev.gatehouse.common.recovery.Differences;
import dev.gatehouse.common.recovery.Recovery;
import dev.gatehouse.moderation.block.Blocks;
import dev.gatehouse.moderation.sanction.SanctionRecovery;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Brings back lost sanctions, blocks and audit entries. */
@Singleton
class ModerationRecovery implements Recovery {
    private final SanctionRecovery sanctions;
    private final Blocks blocks;
    private final EventFeed feed;
    private final Differences differences;
    private final HorizonReport horizon;

    ModerationRecovery(
            SanctionRecovery sanctions, Blocks blocks, EventFeed feed, Differences differences, HorizonReport horizon) {
        this.horizon = horizon;
        this.sanctions = sanctions;
        this.blocks = blocks;
        this.feed = feed;
        this.differences = differences;
    }

    @Override
    public Set<Topic> ownTopics() {
        return EnumSet.of(Topic.MODERATION, Topic.BLOCKS);
    }

    @Override
    public Set<Topic> followedTopics() {
        return EnumSet.of(Topic.WORKSPACES, Topic.INVITES);
    }

    @Override
    public void redo(ReceivedEvent lost) {
        if (lost.type().topic() == Topic.BLOCKS) {
            blocks.write(lost.type(), lost.data(BlockEvent.class), lost.time());
        } else {
            sanctions.redo(lost);
        }
    }

    @Override
    public void follow(List<ReceivedEvent> events) {
        feed.apply(events).forEach(entry -> differences.note("Audit entry missing", entry));
    }

    @Override
    public void finish() {
        horizon.dropCommandsBeyondIt();
        sanctions.matchEnforcement();
    }
}
