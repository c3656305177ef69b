package dev.gatehouse.workspace.profile;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ProfileQuery;
import dev.gatehouse.contract.internal.UserProfile;
import dev.gatehouse.kit.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

@ApplicationScoped
public class Profiles {
    private static final String VISIBLE = """
            SELECT p.user_id, p.display_name, p.email, p.picture, p.signed_in_at,
                   (SELECT ban_id IS NULL FROM member m WHERE m.workspace_id = w.id AND m.user_id = p.user_id) AS member
            FROM profile p, (VALUES (?::text)) AS w (id)
            WHERE p.user_id = ANY (?) AND (
                w.id IS NULL
                OR EXISTS (SELECT FROM member m WHERE m.workspace_id = w.id AND m.user_id = p.user_id)
                OR EXISTS (SELECT FROM member_history h
                           WHERE h.workspace_id = w.id AND h.user_id = p.user_id AND h.was_member))
            """;

    private final ProfileRepository profiles;
    private final Sql sql;

    Profiles(ProfileRepository profiles, Sql sql) {
        this.profiles = profiles;
        this.sql = sql;
    }

    @Transactional
    public void record(List<Caller> callers) {
        Map<UserId, List<Caller>> byUser = callers.stream().collect(Collectors.groupingBy(Caller::id));
        for (Profile profile : profiles.createOrLock(byUser.keySet())) {
            requireNonNull(byUser.get(profile.userId())).forEach(profile::updateFrom);
        }
    }

    /**
     * Records the callers' profiles without waiting. Returns false, and writes nothing, if another transaction has
     * locked one of them.
     */
    boolean tryRecord(List<Caller> callers) {
        return sql.unlessLocked(() -> record(callers));
    }

    /** Records the profiles that a back end supplied. No user may appear twice in the list. */
    @Transactional
    public void recordProvided(List<ProvidedProfile> provided) {
        Map<UserId, ProvidedProfile> byUser =
                provided.stream().collect(Collectors.toMap(ProvidedProfile::userId, Function.identity()));
        for (Profile profile : profiles.createOrLock(byUser.keySet())) {
            profile.updateFrom(requireNonNull(byUser.get(profile.userId())));
        }
    }

    /** Whether the user is a platform admin according to their newest token, unless their roles have been revoked. */
    public boolean isPlatformAdmin(UserId user) {
        return profiles.count("userId = ?1 and platformAdmin", user.value()) > 0;
    }

    List<UserProfile> visibleTo(ProfileQuery query) {
        return sql.list(
                VISIBLE,
                row -> new UserProfile(
                        row.user("user_id"),
                        row.text("display_name"),
                        row.textOrNull("email"),
                        row.textOrNull("picture"),
                        row.timeOrNull("signed_in_at"),
                        row.flag("member")),
                query.workspaceId(),
                query.userIds());
    }
}
