package dev.gatehouse.moderation.block;

import dev.gatehouse.contract.event.BlockEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class BlockData implements FeatureData {
    private final BlockStore store;

    BlockData(BlockStore store) {
        this.store = store;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("block", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .exportedAs("blocks", store::export)
                .erasedBy(store::erase);
        data.redo(EventType.BLOCK_CREATED, BlockEvent.class, (block, lost) -> store.insert(block, lost.time()));
        data.redo(EventType.BLOCK_REMOVED, BlockEvent.class, (block, lost) -> store.delete(block));
    }
}
