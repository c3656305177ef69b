package dev.gatehouse.workspace.directory;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.workspace.naming.Name;
import dev.gatehouse.workspace.naming.Slugs;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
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
    private final DefaultSettings defaults;

    WorkspaceStore(
            WorkspaceRepository workspaces,
            Slugs slugs,
            Outbox outbox,
            Json json,
            Clock clock,
            DefaultSettings defaults) {
        this.workspaces = workspaces;
        this.slugs = slugs;
        this.outbox = outbox;
        this.json = json;
        this.clock = clock;
        this.defaults = defaults;
    }

    public WorkspaceView view(WorkspaceId id, @Nullable Role role) {
        return workspaces.require(id).view(role, json, clock.instant());
    }

    /** Returns the workspaces in order, leaving out any that have been deleted. {@code roles} has the viewer's, where they have one. */
    public List<WorkspaceView> views(Collection<WorkspaceId> wanted, Map<WorkspaceId, Role> roles) {
        List<String> ids = wanted.stream().map(WorkspaceId::value).toList();
        return workspaces.getSession().findMultiple(Workspace.class, ids).stream()
                .filter(Objects::nonNull)
                .map(workspace -> workspace.view(roles.get(workspace.id()), json, clock.instant()))
                .toList();
    }

    public WorkspaceId create(UserId actor, Name name, UnaryOperator<WorkspaceSettings> edit) {
        WorkspaceId id = WorkspaceId.next();
        claimName(name, id);
        WorkspaceSettings settings = edit.apply(WorkspaceSettings.defaults(defaults.whoCanSeeEmails()));
        Workspace workspace = new Workspace(id, name, freeSlug(name, id), settings, clock.instant());
        workspaces.persist(workspace);
        outbox.append(EventType.WORKSPACE_CREATED, id, workspace.event(actor, null, clock.instant()));
        return id;
    }

    /** Applies the edit. If it changes nothing, no row or event is written. */
    public void update(UserId actor, WorkspaceId id, UnaryOperator<WorkspaceEvent.State> edit) {
        Workspace workspace = workspaces.require(id);
        Instant now = clock.instant();
        WorkspaceEvent.State before = workspace.state(now);
        WorkspaceEvent.State after = edit.apply(before);
        if (after.equals(before)) {
            return;
        }
        if (!after.name().equals(before.name())) {
            claimName(new Name(after.name()), id);
        }
        workspace.changeTo(after, now);
        outbox.append(EventType.WORKSPACE_UPDATED, id, workspace.event(actor, before, now));
    }

    public void delete(UserId actor, WorkspaceId id, String confirmedName) {
        Workspace workspace = workspaces.require(id);
        if (!workspace.state(clock.instant()).name().equals(confirmedName)) {
            throw Reason.NAME_MISMATCH.because("name must be the workspace's name, to confirm the deletion.");
        }
        workspaces.delete(workspace);
        outbox.append(EventType.WORKSPACE_DELETED, id, workspace.event(actor, null, clock.instant()));
    }

    /**
     * Redoes a creation or update that a restored database has lost. Events do not contain the image, so the stored
     * icon is kept.
     */
    public void restore(WorkspaceEvent event, Instant time) {
        Workspace workspace = workspaces
                .findByIdOptional(event.workspaceId().value())
                .orElseGet(() -> new Workspace(
                        event.workspaceId(), new Name(event.name()), event.slug(), event.settings(), time));
        workspace.changeTo(event.state().withIcon(workspace.state(time).iconUrl()), time);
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
