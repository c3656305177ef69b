package dev.gatehouse.moderation.people;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.ProfileQuery;
import dev.gatehouse.contract.internal.UserProfile;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches user profiles from workspace-service. */
@Singleton
public class People {
    private final WorkspaceService workspaces;

    People(WorkspaceService workspaces) {
        this.workspaces = workspaces;
    }

    /**
     * Looks up the users' profiles. Given a workspace, it returns only present and former members, so that naming a
     * stranger's id does not reveal their profile.
     */
    public Names lookUp(@Nullable WorkspaceId workspace, Stream<UserId> users) {
        return lookUp(workspace, users, null);
    }

    /** Looks up the profiles for a viewer who may not be allowed to see addresses in the workspace. */
    public Names lookUp(@Nullable WorkspaceId workspace, Stream<UserId> users, @Nullable Actor viewer) {
        List<UserId> ids = users.distinct().toList();
        Map<UserId, UserProfile> profiles = new HashMap<>();
        for (int from = 0; from < ids.size(); from += Limits.BATCH_SIZE) {
            Set<UserId> batch = Set.copyOf(ids.subList(from, Math.min(ids.size(), from + Limits.BATCH_SIZE)));
            workspaces
                    .call(api -> api.profiles(new ProfileQuery(workspace, batch, viewer)))
                    .forEach(profile -> profiles.put(profile.userId(), profile));
        }
        return new Names(profiles);
    }

    /** Returns the ids that have stray characters and name no known user. They are slips, and acting on them would hit nobody. */
    public List<UserId> malformed(Stream<UserId> users) {
        List<UserId> doubtful = users.filter(UserId::hasStrayCharacters).toList();
        Names known = lookUp(null, doubtful.stream());
        return doubtful.stream().filter(user -> known.of(user).isEmpty()).toList();
    }
}
