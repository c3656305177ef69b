package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.review.UserStanding;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.sanction.Penalty;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists a user's own sanctions and warnings. Anyone can found a workspace and ban a stranger there with any statement, so a
 * workspace's are listed only if the user has been its member, or names one of them. */
@Singleton
class OwnPenalties {
    /* Bounds the work of one request for a user whom strangers have banned thousands of times. */
    private static final int MAX_ROUNDS = 3;

    private final Penalties penalties;
    private final AppealRepository appeals;
    private final Clock clock;

    OwnPenalties(Penalties penalties, AppealRepository appeals, Clock clock) {
        this.penalties = penalties;
        this.appeals = appeals;
        this.clock = clock;
    }

    private record Read(
            Penalty penalty, boolean listed, @Nullable String workspaceName) {
        String id() {
            return penalty.id().value();
        }
    }

    Page<PenaltyView> list(UserId user, @Nullable SanctionId named, Pager pager) {
        WorkspaceId unlocked = Optional.ofNullable(named)
                .flatMap(id -> penalties.ofUser(user, id))
                .map(penalty -> penalty.ref().scope().workspaceId())
                .orElse(null);
        List<Read> listed = new ArrayList<>();
        String below = pager.below();
        int rows = pager.rowsToFetch();
        for (int round = 1; ; round++) {
            List<Read> batch = read(user, below, rows, unlocked);
            batch.stream().filter(Read::listed).forEach(listed::add);
            if (listed.size() >= pager.rowsToFetch() || batch.size() < rows) {
                return withAppeals(pager.page(listed, Read::id));
            }
            below = batch.get(rows - 1).id();
            if (round == MAX_ROUNDS) {
                return withAppeals(pager.shortPage(listed, below));
            }
            rows = Limits.BATCH_SIZE;
        }
    }

    private List<Read> read(UserId user, String below, int rows, @Nullable WorkspaceId unlocked) {
        List<Penalty> batch = penalties.ofUser(user, below, rows);
        Map<SanctionId, UserStanding> places = penalties.placesOf(batch);
        return batch.stream()
                .map(penalty -> {
                    UserStanding place = places.get(penalty.id());
                    return place == null
                            ? new Read(penalty, penalty.ref().scope().type() == ScopeType.PLATFORM, null)
                            : new Read(
                                    penalty,
                                    place.everMember()
                                            || place.who().workspaceId().equals(unlocked),
                                    place.workspaceName());
                })
                .toList();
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
