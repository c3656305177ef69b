package dev.gatehouse.moderation.audit;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.paging.ScanBudget;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the audit log and adds users' names to its entries. */
@Singleton
public class AuditReader {
    private final AuditRepository entries;
    private final WorkspaceService workspaces;
    private final People people;
    private final Json json;

    AuditReader(AuditRepository entries, WorkspaceService workspaces, People people, Json json) {
        this.json = json;
        this.entries = entries;
        this.workspaces = workspaces;
        this.people = people;
    }

    /**
     * Returns a page of the platform's log, which covers all workspaces and may name any user. The caller checks
     * rights.
     */
    public EntryPage pageForPlatform(UserId viewer, AuditQuery query) {
        String given = query.workspaceId();
        WorkspaceId workspace = given == null
                ? null
                : new WorkspaceId(Ulids.parse(given)
                        .orElseThrow(() -> ApiException.invalidField("workspace_id", "must be a ULID")));
        return page(viewer, workspace, null, query);
    }

    EntryPage page(Caller caller, WorkspaceId workspace, AuditQuery query) {
        return page(caller.id(), workspace, authorize(caller, workspace), query);
    }

    /** Returns all matching entries, newest first, fetched a batch at a time as the stream is read. */
    Stream<List<EntryView>> batches(Caller caller, WorkspaceId workspace, AuditQuery query) {
        WorkspaceId namesFrom = authorize(caller, workspace);
        return ScanBudget.all(
                        Pager.ABOVE_ALL,
                        (id, rows) -> entries.below(id, workspace, query, caller.id(), rows),
                        AuditEntry::id)
                .map(batch -> named(batch, namesFrom, caller.id()));
    }

    private EntryPage page(
            UserId viewer, @Nullable WorkspaceId workspace, @Nullable WorkspaceId namesFrom, AuditQuery query) {
        Pager pager =
                new Pager("log of " + (workspace == null ? "all" : workspace.value()), query.cursor(), query.limit());
        Page<AuditEntry> page =
                pager.page(entries.below(pager.below(), workspace, query, viewer, pager.rowsToFetch()), AuditEntry::id);
        return new EntryPage(named(page.items(), namesFrom, viewer), page.hasMore(), page.nextCursor());
    }

    private List<EntryView> named(List<AuditEntry> batch, @Nullable WorkspaceId workspace, UserId viewer) {
        Names names = people.lookUp(workspace, batch.stream().flatMap(AuditEntry::users));
        return batch.stream().map(entry -> entry.view(names, viewer, json)).toList();
    }

    /**
     * Checks the caller's rights, and returns the workspace whose members may be named in the entries. Returns null,
     * which allows any name, if a platform admin reads a deleted workspace's log: its members are no longer known.
     */
    private @Nullable WorkspaceId authorize(Caller caller, WorkspaceId workspace) {
        try {
            workspaces.authorize(caller, workspace, Action.READ_MODERATION);
            return workspace;
        } catch (ApiException e) {
            if (e.reason() != Reason.WORKSPACE_NOT_FOUND
                    || !caller.actor().platformAdmin()
                    || !entries.hasEntries(workspace)) {
                throw e;
            }
            // The workspace was deleted, and only platform admins may still read its log.
            workspaces.run(api -> api.requirePlatformAdmin(caller.actor()));
            return null;
        }
    }
}
