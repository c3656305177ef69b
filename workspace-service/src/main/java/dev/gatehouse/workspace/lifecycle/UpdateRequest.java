package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.workspace.naming.Name;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The body of {@code update}. Fields that are left out keep their values. */
public record UpdateRequest(@Nullable String name, @Nullable SettingsRequest settings) implements RequestBody {
    UnaryOperator<WorkspaceEvent.State> toEdit() {
        Name newName = name == null ? null : Name.parse("name", name);
        UnaryOperator<WorkspaceSettings> edit = SettingsRequest.toEdit(settings);
        return old -> new WorkspaceEvent.State(
                newName == null ? old.name() : newName.text(),
                old.iconUrl(),
                edit.apply(old.settings()),
                old.invitesPausedUntil());
    }
}
