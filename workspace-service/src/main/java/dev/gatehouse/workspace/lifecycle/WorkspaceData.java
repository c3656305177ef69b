package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.purge.WorkspacePurge;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.member.MemberData;
import jakarta.inject.Singleton;

@Singleton
class WorkspaceData implements FeatureData {
    private final WorkspaceStore store;
    private final MemberData members;
    private final WorkspacePurge purge;
    private final Sql sql;

    WorkspaceData(WorkspaceStore store, MemberData members, WorkspacePurge purge, Sql sql) {
        this.sql = sql;
        this.store = store;
        this.members = members;
        this.purge = purge;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("workspace", Purge.BY_FEATURE, Restore.FROM_EVENTS).noUserData();
        // Reordering publishes no event. The table needs no purge, because an entry for a deleted workspace is ignored.
        data.table("workspace_order", Purge.NEVER, Restore.BACKUP_ONLY)
                .notExported()
                .erasedBy(pass -> sql.update("DELETE FROM workspace_order WHERE user_id = ?", pass.user()));
        data.redo(EventType.WORKSPACE_CREATED, WorkspaceEvent.class, this::put);
        data.redo(EventType.WORKSPACE_UPDATED, WorkspaceEvent.class, this::put);
        data.redo(EventType.WORKSPACE_DELETED, WorkspaceEvent.class, (workspace, lost) -> {
            store.drop(workspace.workspaceId());
            purge.begin(workspace.workspaceId());
        });
    }

    private void put(WorkspaceEvent workspace, ReceivedEvent lost) {
        store.restore(workspace, lost.time());
        members.outdateInvites(workspace.workspaceId());
    }
}
