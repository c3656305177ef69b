package dev.gatehouse.workspace.profile;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.address.Addresses;
import dev.gatehouse.workspace.naming.DisplayName;
import dev.gatehouse.workspace.search.SearchKeys;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Profile {
    private static final Duration MAX_CLOCK_SKEW = Duration.ofMinutes(5);

    @Id
    private String userId;

    private @Nullable String name;
    private @Nullable String username;
    private @Nullable String email;
    private @Nullable String picture;
    private String displayName;
    private String searchKeys;
    private boolean platformAdmin;
    private boolean platformService;
    private @Nullable Instant tokenIssuedAt;
    private @Nullable Instant signedInAt;
    private @Nullable Instant rolesRevokedAt;
    private @Nullable Instant erasedAt;
    private @Nullable String verifiedEmail;

    UserId userId() {
        return new UserId(userId);
    }

    /**
     * Updates the profile from a token's claims. The newest token wins, and an older one only fills gaps, so a token
     * that arrives late overwrites nothing.
     */
    void updateFrom(Caller caller) {
        if (caller.actor().predates(erasedAt)) {
            return;
        }
        // A token without iat may be of any age, so it loses to every token that has one.
        Instant issuedAt = requireNonNullElse(caller.actor().issuedAt(), Instant.EPOCH);
        boolean newest = tokenIssuedAt == null || !issuedAt.isBefore(tokenIssuedAt);
        if (newest) {
            tokenIssuedAt = issuedAt;
            Actor actor = caller.actor().withoutRevokedRoles(rolesRevokedAt);
            platformAdmin = actor.platformAdmin();
            platformService = actor.platformService();
        }
        if (signedInAt == null || caller.signedInAt().isAfter(signedInAt)) {
            signedInAt = caller.signedInAt();
        }
        name = merge(name, DisplayName.usable(caller.name(), caller.email()), newest);
        username = merge(username, DisplayName.usable(caller.username(), caller.email()), newest);
        email = merge(email, caller.email(), newest);
        picture = merge(picture, caller.picture(), newest);
        verifiedEmail = merge(verifiedEmail, caller.emailVerified() ? caller.email() : null, newest);
        derive();
    }

    /** Updates the profile from a back end's data, which never overrides the claims of the user's own token. */
    void updateFrom(ProvidedProfile provided) {
        boolean neverSignedIn = tokenIssuedAt == null;
        if (neverSignedIn || username == null) {
            name = merge(name, DisplayName.usable(provided.displayName(), provided.email()), neverSignedIn);
        }
        email = merge(email, provided.email(), neverSignedIn);
        derive();
    }

    /**
     * Revokes the platform roles of tokens issued up to {@code time}. Returns the stored cut-off, which never moves
     * back.
     */
    Instant revokeRoles(Instant time) {
        platformAdmin = false;
        platformService = false;
        Instant cutOff = cutOffAt(time);
        if (rolesRevokedAt == null || cutOff.isAfter(rolesRevokedAt)) {
            rolesRevokedAt = cutOff;
        }
        // A restore may have created the profile just for this.
        derive();
        return rolesRevokedAt;
    }

    boolean hasPlatformRole() {
        return platformAdmin || platformService;
    }

    boolean wasErasedSince(Instant time) {
        return erasedAt != null && !erasedAt.isBefore(time);
    }

    /** Whether nothing has been stored here since an erasure. */
    boolean isErased() {
        return erasedAt != null && tokenIssuedAt == null && name == null && email == null;
    }

    /** Forgets all that tokens and back ends have said. Returns the hash of the verified address, if there was one. */
    @Nullable
    String erase(Instant time) {
        String addressHash = verifiedEmail == null ? null : Addresses.hash(verifiedEmail);
        erasedAt = cutOffAt(time);
        name = null;
        username = null;
        email = null;
        verifiedEmail = null;
        picture = null;
        platformAdmin = false;
        platformService = false;
        tokenIssuedAt = null;
        signedInAt = null;
        derive();
        return addressHash;
    }

    /** A cut-off must also cover the tokens that have been seen, even if their provider's clock is somewhat ahead. */
    private Instant cutOffAt(Instant time) {
        return tokenIssuedAt != null && tokenIssuedAt.isAfter(time) && tokenIssuedAt.isBefore(time.plus(MAX_CLOCK_SKEW))
                ? tokenIssuedAt
                : time;
    }

    /** Works out the name to show, and the search keys. */
    private void derive() {
        boolean erased = erasedAt != null && tokenIssuedAt == null;
        displayName = DisplayName.choose(name, username, email, erased ? DisplayName.ERASED : userId);
        searchKeys = SearchKeys.of(email, displayName);
    }

    private static @Nullable String merge(@Nullable String stored, @Nullable String given, boolean givenWins) {
        return given != null && (givenWins || stored == null) ? given : stored;
    }
}
