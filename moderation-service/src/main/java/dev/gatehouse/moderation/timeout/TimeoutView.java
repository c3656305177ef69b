package dev.gatehouse.moderation.timeout;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.Sanction;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The API's timeout object. The names are there in lists. */
record TimeoutView(
        SanctionId id,
        WorkspaceId workspaceId,
        UserId userId,
        UserId createdBy,
        @Nullable String reason,
        Instant expiresAt,
        Instant createdAt,
        @Nullable String userDisplayName,
        @Nullable String userEmail,
        @Nullable String userAvatarUrl,
        @Nullable String createdByName,
        @Nullable String statement,
        @Nullable Category category,
        @Nullable Boolean automated) {

    static TimeoutView of(Sanction timeout, Names names) {
        return new TimeoutView(
                timeout.id(),
                requireNonNull(timeout.scope().workspaceId()),
                timeout.userId(),
                timeout.imposedBy(),
                timeout.reason(),
                requireNonNull(timeout.expiresAt()),
                timeout.createdAt(),
                names.displayName(timeout.userId()),
                names.email(timeout.userId()),
                names.avatarUrl(timeout.userId()),
                names.displayName(timeout.imposedBy()),
                timeout.grounds().statement(),
                timeout.grounds().category(),
                timeout.grounds().automated() ? Boolean.TRUE : null);
    }
}
