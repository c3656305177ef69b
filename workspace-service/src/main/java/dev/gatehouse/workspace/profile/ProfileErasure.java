package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Empties a profile, in the caller's transaction. The row stays, to name the user "Erased user" and to refuse their old tokens. */
@Singleton
public class ProfileErasure {
    private final ProfileRepository profiles;
    private final Sql sql;

    ProfileErasure(ProfileRepository profiles, Sql sql) {
        this.profiles = profiles;
        this.sql = sql;
    }

    /**
     * Locks the profile, and returns false if there is none. This lock also waits for, and then holds off, every new membership, whose foreign
     * key takes a share of it.
     */
    public boolean lock(UserId user) {
        return sql.any("SELECT FROM profile WHERE user_id = ? FOR UPDATE", user);
    }

    /** Whether the profile is still as an earlier erasure left it. */
    public boolean isErased(UserId user) {
        return profiles.findByIdOptional(user.value()).filter(Profile::isErased).isPresent();
    }

    /** Returns the hash of the user's verified address, if they had one. Throws if they hold a platform role. */
    public @Nullable String erase(UserId user, Instant time) {
        Profile profile = profiles.createOrLock(List.of(user)).get(0);
        if (profile.hasPlatformRole()) {
            throw Reason.TARGET_OUTRANKS.because("user_id holds a platform role. Revoke their roles first.");
        }
        return profile.erase(time);
    }

    /** Empties a profile that a restore has brought back. */
    @Transactional
    void redo(Erasure erasure) {
        Profile profile = profiles.createOrLock(List.of(erasure.userId())).get(0);
        if (!profile.wasErasedSince(erasure.erasedAt())) {
            profile.erase(erasure.erasedAt());
        }
    }
}
