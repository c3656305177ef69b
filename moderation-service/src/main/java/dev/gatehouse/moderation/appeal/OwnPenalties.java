package dev.gatehouse.moderation.appeal;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.review.UserStanding;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.UserRequest;
import dev.gatehouse.moderation.sanction.Penalty;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists a user's own sanctions and warnings. Anyone can found a workspace and ban a stranger there with any statement, so a
 * workspace's are listed only if the user has been its member, or names one of them. */
@Singleton
class OwnPenalties {
    private final Penalties penalties;
    private final AppealRepository appeals;
    private final WorkspaceService workspaces;
    private final Clock clock;

    OwnPenalties(Penalties penalties, AppealRepository appeals, WorkspaceService workspaces, Clock clock) {
        this.penalties = penalties;
        this.appeals = appeals;
        this.workspaces = workspaces;
        this.clock = clock;
    }

    private record Read(Penalty penalty, @Nullable String workspaceName) {}

    /** It starts from the user's own workspaces, so strangers' bans are not even read. */
    Page<PenaltyView> list(UserId user, @Nullable SanctionId named, Pager pager) {
        Set<WorkspaceId> listed = new HashSet<>(workspaces.call(api -> api.workspacesOf(new UserRequest(user))));
        Optional.ofNullable(named)
                .flatMap(id -> penalties.ofUser(user, id))
                .map(penalty -> penalty.ref().scope().workspaceId())
                .ifPresent(listed::add);
        Page<Penalty> page = pager.page(
                penalties.ofUser(user, listed, pager.below(), pager.rowsToFetch()),
                penalty -> penalty.id().value());
        Map<SanctionId, UserStanding> places = penalties.placesOf(page.items());
        // A deleted workspace's penalties remain until they are purged.
        return withAppeals(page.filter(penalty -> places.containsKey(penalty.id())
                        || penalty.ref().scope().type() == ScopeType.PLATFORM)
                .map(penalty -> new Read(
                        penalty,
                        Optional.ofNullable(places.get(penalty.id()))
                                .map(UserStanding::workspaceName)
                                .orElse(null))));
    }

    private Page<PenaltyView> withAppeals(Page<Read> page) {
        Map<SanctionId, Appeal> made =
                appeals
                        .against(page.items().stream()
                                .map(read -> read.penalty().id())
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(appeal -> appeal.penalty().id(), appeal -> appeal));
        return page.map(read -> PenaltyView.forTarget(
                read.penalty(), read.workspaceName(), made.get(read.penalty().id()), clock.instant()));
    }
}
