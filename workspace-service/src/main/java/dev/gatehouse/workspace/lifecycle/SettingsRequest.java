package dev.gatehouse.workspace.lifecycle;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.model.JoinLimit;
import dev.gatehouse.contract.model.Level;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.runtime.input.Fields;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@code settings} of {@code create} and of {@code update}. Fields that are left out keep their values. */
public record SettingsRequest(
        @Nullable Boolean showJoinLeaveMessages,
        @Nullable Level whoCanCreateChannels,
        @Nullable Level whoCanCreateInvites,
        @Nullable Level whoCanPinMessages,
        @Nullable Level whoCanManageCustomEmoji,
        @Nullable Level whoCanSeeEmails,
        @Nullable Limit joinLimit) {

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

    /** Validates the settings, and returns a function that lays them over others. */
    static UnaryOperator<WorkspaceSettings> toEdit(@Nullable SettingsRequest sent) {
        if (sent == null) {
            return UnaryOperator.identity();
        }
        JoinLimit limit = sent.joinLimit == null ? null : sent.joinLimit.parse();
        return old -> new WorkspaceSettings(
                requireNonNullElse(sent.showJoinLeaveMessages, old.showJoinLeaveMessages()),
                requireNonNullElse(sent.whoCanCreateChannels, old.whoCanCreateChannels()),
                requireNonNullElse(sent.whoCanCreateInvites, old.whoCanCreateInvites()),
                requireNonNullElse(sent.whoCanPinMessages, old.whoCanPinMessages()),
                requireNonNullElse(sent.whoCanManageCustomEmoji, old.whoCanManageCustomEmoji()),
                requireNonNullElse(sent.whoCanSeeEmails, old.whoCanSeeEmails()),
                sent.joinLimit == null ? old.joinLimit() : limit);
    }
}
