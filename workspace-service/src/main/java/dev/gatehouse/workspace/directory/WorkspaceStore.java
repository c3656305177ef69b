package dev.gatehouse.workspace.directory;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.workspace.naming.Name;
import dev.gatehouse.workspace.naming.Slugs;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads and writes workspace rows, and publishes their events. Callers check rights and hold the workspace's lock. */
@Singleton
public class WorkspaceStore {
    private static final int SLUG_SUFFIX_LENGTH = 6;

    private final WorkspaceRepository workspaces;
    private final Slugs slugs;
    private final Outbox outbox;
    private final Json json;
    private final Clock clock;

    WorkspaceStore(WorkspaceRepository workspaces, Slugs slugs, Outbox outbox, Json json, Clock clock) {
        this.workspaces = workspaces;
        this.slugs = slugs;
        this.outbox = outbox;
        this.json = json;
        this.clock = clock;
    }

    public WorkspaceView view(WorkspaceId id, @Nullable Role role) {
        return workspaces.require(id).view(role, json);
    }

    /** Returns the workspaces in the map's order, leaving out any that have been deleted. */
    public List<WorkspaceView> views(Map<WorkspaceId, Role> roles) {
        List<String> ids = roles.keySet().stream().map(WorkspaceId::value).toList();
        return workspaces.getSession().findMultiple(Workspace.class, ids).stream()
                .filter(Objects::nonNull)
                .map(workspace -> workspace.view(roles.get(workspace.id()), json))
                .toList();
    }

    public WorkspaceId create(UserId actor, Name name) {
        WorkspaceId id = WorkspaceId.next();
        claimName(name, id);
        Workspace workspace = new Workspace(id, name, freeSlug(name, id), clock.instant());
        workspaces.persist(workspace);
        outbox.append(EventType.WORKSPACE_CREATED, id, workspace.event(actor, null));
        return id;
    }

    /** Applies the edit. If it changes nothing, no row or event is written. */
    public void update(UserId actor, WorkspaceId id, UnaryOperator<WorkspaceEvent.State> edit) {
        Workspace workspace = workspaces.require(id);
        WorkspaceEvent.State before = workspace.state();
        WorkspaceEvent.State after = edit.apply(before);
        if (after.equals(before)) {
            return;
        }
        if (!after.name().equals(before.name())) {
            claimName(new Name(after.name()), id);
        }
        workspace.changeTo(after, clock.instant());
        outbox.append(EventType.WORKSPACE_UPDATED, id, workspace.event(actor, before));
    }

    public void delete(UserId actor, WorkspaceId id, String confirmedName) {
        Workspace workspace = workspaces.require(id);
        if (!workspace.state().name().equals(confirmedName)) {
            throw Reason.NAME_MISMATCH.because("name must be the workspace's name, to confirm the deletion.");
        }
        workspaces.delete(workspace);
        outbox.append(EventType.WORKSPACE_DELETED, id, workspace.event(actor, null));
    }

    /**
     * Redoes a creation or update that a restored database has lost. Events do not contain the image, so the stored
     * icon is kept.
     */
    public void restore(WorkspaceEvent event, Instant time) {
        Workspace workspace = workspaces
                .findByIdOptional(event.workspaceId().value())
                .orElseGet(() -> new Workspace(event.workspaceId(), new Name(event.name()), event.slug(), time));
        workspace.changeTo(
                new WorkspaceEvent.State(event.name(), workspace.state().iconUrl(), event.settings()), time);
        workspaces.persistAndFlush(workspace);
    }

    /** Redoes a deletion that a restored database has lost. */
    public void drop(WorkspaceId id) {
        workspaces.deleteById(id.value());
    }

    private void claimName(Name name, WorkspaceId id) {
        if (!workspaces.claimName(name, id)) {
            throw Reason.NAME_TAKEN.because("name is taken by another workspace.");
        }
    }

    private String freeSlug(Name name, WorkspaceId id) {
        String base = slugs.of(name);
        String slug = base;
        while (!workspaces.claimSlug(slug, id)) {
            slug = base + "-" + Secrets.next().substring(0, SLUG_SUFFIX_LENGTH);
        }
        return slug;
    }
}
