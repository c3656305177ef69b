package dev.gatehouse.workspace.profile;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ProfileQuery;
import dev.gatehouse.contract.internal.UserProfile;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

@ApplicationScoped
public class Profiles {
    /* A former member is shown as they were when they left, so that they cannot rewrite the workspace's log from outside. */
    private static final String VISIBLE = """
            SELECT p.user_id, m.present AS member,
                   CASE WHEN p.signed_in_at > f.left_at THEN f.left_at ELSE p.signed_in_at END AS signed_in_at, coalesce(f.display_name, p.display_name) AS display_name,
                   CASE WHEN f.id IS NULL THEN p.email ELSE f.email END AS email,
                   CASE WHEN f.id IS NULL THEN p.picture ELSE f.picture END AS picture
            FROM profile p CROSS JOIN (VALUES (?::text)) AS w (id)
            LEFT JOIN LATERAL (SELECT ban_id IS NULL AS present FROM member WHERE workspace_id = w.id AND user_id = p.user_id OFFSET 0) m ON true
            LEFT JOIN LATERAL (SELECT * FROM former_member
                               WHERE m.present IS NOT TRUE AND workspace_id = w.id AND user_id = p.user_id OFFSET 0) f ON true
            WHERE p.user_id = ANY (?) AND (w.id IS NULL OR m.present IS NOT NULL OR f.id IS NOT NULL)
            """;

    private final ProfileRepository profiles;
    private final Sql sql;
    private final Access access;

    Profiles(ProfileRepository profiles, Sql sql, Access access) {
        this.profiles = profiles;
        this.sql = sql;
        this.access = access;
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
        Standing viewer = query.viewer() == null || query.workspaceId() == null
                ? null
                : access.standing(query.viewer(), query.workspaceId());
        return sql.list(
                VISIBLE,
                row -> new UserProfile(
                        row.user("user_id"),
                        row.text("display_name"),
                        viewer == null
                                ? row.textOrNull("email")
                                : viewer.emailOf(row.user("user_id"), row.textOrNull("email")),
                        viewer == null
                                ? row.textOrNull("picture")
                                : viewer.pictureOf(row.user("user_id"), row.textOrNull("picture")),
                        row.timeOrNull("signed_in_at"),
                        row.flag("member")),
                query.workspaceId(),
                query.userIds());
    }
}
