package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.kit.address.Addresses;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The body of {@code invites/create}. */
public record CreateRequest(
        @Nullable String invitedEmail,
        @Nullable Role role,
        @Nullable Long maxUses,
        @Nullable Long expiresInHours,
        @Nullable Instant expiresAt,
        @Nullable String label)
        implements RequestBody {

    InviteOptions toOptions(Instant now) {
        String address = invitedEmail == null ? null : Addresses.parse(invitedEmail);
        long uses = Fields.between(
                "max_uses",
                requireNonNullElse(maxUses, address != null || makesAdmins() ? 1L : 0L),
                0,
                Integer.MAX_VALUE);
        return new InviteOptions(
                requireNonNullElse(role, Role.MEMBER), address, uses == 0 ? null : uses, expiry(now), tidyLabel());
    }

    /** Whoever finds such a link gains power over the workspace, so it is limited unless the request says otherwise. */
    private boolean makesAdmins() {
        return role != null && role.isAtLeast(Role.ADMIN);
    }

    private @Nullable String tidyLabel() {
        String text = Text.trim(requireNonNullElse(label, ""));
        return text.isEmpty() ? null : Fields.showable("label", Fields.atMost("label", text, Limits.NAME_CHARACTERS));
    }

    private @Nullable Instant expiry(Instant now) {
        if (expiresInHours == null && expiresAt == null && makesAdmins()) {
            return now.plus(Limits.ADMIN_INVITE_DEFAULT_LIFETIME);
        }
        long maxHours = Limits.INVITE_LIFETIME.toHours();
        long hours = Fields.between("expires_in_hours", requireNonNullElse(expiresInHours, 0L), 0, maxHours);
        if (expiresAt == null) {
            return hours == 0 ? null : now.plus(Duration.ofHours(hours));
        }
        if (hours != 0) {
            throw ApiException.invalidField("expires_at", "cannot be sent together with expires_in_hours");
        }
        if (!expiresAt.isAfter(now) || expiresAt.isAfter(now.plus(Limits.INVITE_LIFETIME))) {
            throw ApiException.invalidField("expires_at", "must be in the future, by at most " + maxHours + " hours");
        }
        return expiresAt.truncatedTo(ChronoUnit.MICROS);
    }
}
