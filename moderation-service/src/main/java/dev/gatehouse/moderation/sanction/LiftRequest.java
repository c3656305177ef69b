package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of each route that lifts sanctions. Only workspace bans take {@code user_ids}, {@code import_id} and {@code restore_membership}. */
public record LiftRequest(
        @Nullable UserId userId,
        @Nullable List<UserId> userIds,
        @Nullable String importId,
        @Nullable String reason,
        @Nullable Boolean restoreMembership)
        implements RequestBody {

    public UserId target() {
        return Fields.required("user_id", userId);
    }

    public List<UserId> targets() {
        return Fields.batch("user_ids", userIds).stream().distinct().toList();
    }

    /** Returns the import whose bans are meant, or null if the request names users. */
    public @Nullable String targetImport() {
        if (importId != null && userIds != null) {
            throw ApiException.invalidField("import_id", "cannot be sent together with user_ids");
        }
        return importId == null ? null : Fields.id("import_id", importId);
    }

    public @Nullable LiftNote note() {
        return LiftNote.of(reason, false);
    }

    public boolean restores() {
        return Boolean.TRUE.equals(restoreMembership);
    }
}
