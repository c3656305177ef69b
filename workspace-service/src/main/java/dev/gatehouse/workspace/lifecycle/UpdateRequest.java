package dev.gatehouse.workspace.lifecycle;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.model.Level;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.workspace.naming.Name;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The body of {@code update}. Fields that are left out keep their values. */
public record UpdateRequest(@Nullable String name, @Nullable Settings settings) implements RequestBody {
    public record Settings(
            @Nullable Boolean showJoinLeaveMessages,
            @Nullable Level whoCanCreateChannels,
            @Nullable Level whoCanCreateInvites,
            @Nullable Level whoCanPinMessages,
            @Nullable Level whoCanManageCustomEmoji) {

        WorkspaceSettings over(WorkspaceSettings old) {
            return new WorkspaceSettings(
                    requireNonNullElse(showJoinLeaveMessages, old.showJoinLeaveMessages()),
                    requireNonNullElse(whoCanCreateChannels, old.whoCanCreateChannels()),
                    requireNonNullElse(whoCanCreateInvites, old.whoCanCreateInvites()),
                    requireNonNullElse(whoCanPinMessages, old.whoCanPinMessages()),
                    requireNonNullElse(whoCanManageCustomEmoji, old.whoCanManageCustomEmoji()));
        }
    }

    UnaryOperator<WorkspaceEvent.State> toEdit() {
        Name newName = name == null ? null : Name.parse("name", name);
        return old -> new WorkspaceEvent.State(
                newName == null ? old.name() : newName.text(),
                old.iconUrl(),
                settings == null ? old.settings() : settings.over(old.settings()));
    }
}
