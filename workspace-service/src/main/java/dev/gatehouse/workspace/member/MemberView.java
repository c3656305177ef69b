package dev.gatehouse.workspace.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.workspace.access.Standing;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The API's member object. Only admins get {@code inviteId}, and only they and back ends get {@code status}. */
record MemberView(
        String id,
        UserId userId,
        WorkspaceId workspaceId,
        Role role,
        @Nullable String displayNameOverride,
        @Nullable String inviteId,
        Instant createdAt,
        Instant updatedAt,
        String email,
        boolean emailVerified,
        String displayName,
        @Nullable String avatarUrl,
        @Nullable String gravatarUrl,
        @JsonProperty("is_banned") boolean isBanned,
        @Nullable Instant timedOutUntil,
        @Nullable Instant leftAt,
        @Nullable MemberStatus status) {

    static MemberView from(Row row, Standing viewer) {
        String email = requireNonNullElse(viewer.emailOf(row.user("user_id"), row.textOrNull("email")), "");
        return new MemberView(
                row.text("id"),
                row.user("user_id"),
                viewer.workspace(),
                row.constant("role", Role.class),
                row.textOrNull("display_name_override"),
                viewer.administers() ? row.textOrNull("invite_id") : null,
                row.time("created_at"),
                row.time("updated_at"),
                email,
                row.flag("email_verified"),
                row.text("display_name"),
                viewer.pictureOf(row.user("user_id"), row.textOrNull("picture")),
                email.isEmpty() ? null : gravatarUrl(email),
                row.flag("is_banned"),
                row.timeOrNull("timed_out_until"),
                row.timeOrNull("left_at"),
                viewer.readsAsAdmin() ? row.constant("status", MemberStatus.class) : null);
    }

    private static String gravatarUrl(String email) {
        return "https://www.gravatar.com/avatar/" + Sha256.hex(email.toLowerCase(Locale.ROOT)) + "?d=mp";
    }
}
