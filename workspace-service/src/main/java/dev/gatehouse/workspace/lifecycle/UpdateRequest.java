package dev.gatehouse.workspace.lifecycle;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.model.JoinLimit;
import dev.gatehouse.contract.model.Level;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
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
            @Nullable Level whoCanManageCustomEmoji,
            @Nullable Level whoCanSeeEmails,
            @Nullable Limit joinLimit) {

        WorkspaceSettings over(WorkspaceSettings old) {
            return new WorkspaceSettings(
                    requireNonNullElse(showJoinLeaveMessages, old.showJoinLeaveMessages()),
                    requireNonNullElse(whoCanCreateChannels, old.whoCanCreateChannels()),
                    requireNonNullElse(whoCanCreateInvites, old.whoCanCreateInvites()),
                    requireNonNullElse(whoCanPinMessages, old.whoCanPinMessages()),
                    requireNonNullElse(whoCanManageCustomEmoji, old.whoCanManageCustomEmoji()),
                    requireNonNullElse(whoCanSeeEmails, old.whoCanSeeEmails()),
                    joinLimit == null ? old.joinLimit() : joinLimit.parse());
        }
    }

    public record Limit(
            @Nullable Long count,
            @Nullable Long seconds,
            @Nullable Long pauseSeconds) {
        private static final String PREFIX = "settings.join_limit.";

        /** Returns null for a count of 0, which turns the limit off. */
        @Nullable
        JoinLimit parse() {
            long joins = Fields.between(
                    PREFIX + "count", Fields.required(PREFIX + "count", count), 0, Limits.JOIN_LIMIT_COUNT);
            return joins == 0
                    ? null
                    : new JoinLimit(
                            joins,
                            Fields.seconds(PREFIX + "seconds", seconds, Limits.JOIN_LIMIT_WINDOW)
                                    .toSeconds(),
                            Fields.seconds(PREFIX + "pause_seconds", pauseSeconds, Limits.INVITE_PAUSE)
                                    .toSeconds());
        }
    }

    UnaryOperator<WorkspaceEvent.State> toEdit() {
        Name newName = name == null ? null : Name.parse("name", name);
        if (settings != null && settings.joinLimit() != null) {
            // The limit is checked now, so that a bad one is refused before the lock is taken.
            settings.joinLimit().parse();
        }
        return old -> new WorkspaceEvent.State(
                newName == null ? old.name() : newName.text(),
                old.iconUrl(),
                settings == null ? old.settings() : settings.over(old.settings()),
                old.invitesPausedUntil());
    }
}
