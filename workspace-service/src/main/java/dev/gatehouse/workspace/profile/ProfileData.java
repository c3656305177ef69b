package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.RoleRevocationEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
class ProfileData implements FeatureData {
    private final RoleRevocations revocations;
    private final ProfileErasure erasure;
    private final Sql sql;

    ProfileData(RoleRevocations revocations, ProfileErasure erasure, Sql sql) {
        this.erasure = erasure;
        this.sql = sql;
        this.revocations = revocations;
    }

    record Exported(
            UserId userId,
            String displayName,
            @Nullable String name,
            @Nullable String username,
            @Nullable String email,
            @Nullable String verifiedEmail,
            @Nullable String avatarUrl,
            List<PlatformRole> platformRoles,
            @Nullable Instant signedInAt,
            @Nullable Instant erasedAt) {}

    @Override
    public void declare(DataDeclaration data) {
        // Only role revocations have an event. Names and addresses are restored by each user's next token.
        data.table("profile", Purge.NEVER, Restore.FROM_EVENTS)
                .exportedAsObject("profile", this::export)
                .erasedBy(pass -> erasure.redo(pass.erasure()));
        data.redo(
                EventType.USER_ROLES_REVOKED, RoleRevocationEvent.class, (revoked, lost) -> revocations.redo(revoked));
    }

    private Page<Exported> export(ExportQuery query) {
        return new Page<>(
                sql.list(
                        "SELECT * FROM profile WHERE user_id = ?",
                        row -> new Exported(
                                row.user("user_id"),
                                row.text("display_name"),
                                row.textOrNull("name"),
                                row.textOrNull("username"),
                                row.textOrNull("email"),
                                row.textOrNull("verified_email"),
                                row.textOrNull("picture"),
                                PlatformRole.of(row.flag("platform_admin"), row.flag("platform_service")),
                                row.timeOrNull("signed_in_at"),
                                row.timeOrNull("erased_at")),
                        query.userId()),
                null);
    }
}
