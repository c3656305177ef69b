package dev.gatehouse.workspace.icon;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.image.Thumbnail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class Icons {
    private final IconRepository icons;
    private final Access access;
    private final WorkspaceStore store;

    Icons(IconRepository icons, Access access, WorkspaceStore store) {
        this.icons = icons;
        this.access = access;
        this.store = store;
    }

    /** Returns the new icon's URL. */
    @Transactional
    String replace(Actor caller, WorkspaceId workspace, Thumbnail thumbnail) {
        Icon icon = new Icon(workspace, thumbnail);
        deleteIconAndSetUrl(caller, workspace, icon.url());
        icons.persist(icon);
        return icon.url();
    }

    @Transactional
    void remove(Actor caller, WorkspaceId workspace) {
        deleteIconAndSetUrl(caller, workspace, null);
    }

    Thumbnail download(String id, @Nullable String signature) {
        return Ulids.parse(id)
                .flatMap(icons::findByIdOptional)
                .orElseThrow(() -> Reason.FILE_NOT_FOUND.because("There is no such file. It may have been replaced."))
                .open(signature);
    }

    private void deleteIconAndSetUrl(Actor caller, WorkspaceId workspace, @Nullable String url) {
        access.lockAndRequire(caller, workspace, Action.UPDATE_WORKSPACE);
        icons.delete("workspaceId", workspace);
        store.update(caller.id(), workspace, old -> old.withIcon(url));
    }
}
