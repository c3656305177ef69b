package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.review.UserInWorkspace;
import dev.gatehouse.contract.review.UserStanding;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.moderation.review.Reviewers;
import dev.gatehouse.moderation.sanction.Penalty;
import dev.gatehouse.moderation.sanction.SanctionHistory;
import dev.gatehouse.moderation.warning.WarningStore;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads sanctions and warnings as one list. Callers check rights. */
@Singleton
class Penalties {
    private final SanctionHistory sanctions;
    private final WarningStore warnings;
    private final Reviewers reviewers;

    Penalties(SanctionHistory sanctions, WarningStore warnings, Reviewers reviewers) {
        this.sanctions = sanctions;
        this.warnings = warnings;
        this.reviewers = reviewers;
    }

    Map<SanctionId, Penalty> byIds(List<SanctionId> ids) {
        return Stream.concat(sanctions.byIds(ids).stream(), warnings.byIds(ids).stream())
                .collect(Collectors.toMap(Penalty::id, Function.identity()));
    }

    Optional<Penalty> ofUser(UserId user, SanctionId id) {
        return Optional.ofNullable(byIds(List.of(id)).get(id))
                .filter(penalty -> penalty.ref().userId().equals(user));
    }

    /** Returns up to {@code rows} of the user's penalties with ids below {@code below}, newest first. Only members get warnings, so {@code workspaces} limits only the sanctions. */
    List<Penalty> ofUser(UserId user, Set<WorkspaceId> workspaces, String below, int rows) {
        return Stream.concat(
                        sanctions.ofUser(user, workspaces, below, rows).stream(),
                        warnings.ofUser(user, below, rows).stream())
                .sorted(Order.NEWEST.by(penalty -> penalty.id().value()))
                .limit(rows)
                .toList();
    }

    /** Maps each penalty to its target's place in its workspace. It leaves out platform bans, and those whose workspace is gone. */
    Map<SanctionId, UserStanding> placesOf(Collection<Penalty> penalties) {
        Map<SanctionId, UserInWorkspace> targets = new HashMap<>();
        for (Penalty penalty : penalties) {
            Optional.ofNullable(penalty.ref().scope().workspaceId())
                    .ifPresent(workspace -> targets.put(
                            penalty.id(),
                            new UserInWorkspace(workspace, penalty.ref().userId())));
        }
        Map<UserInWorkspace, UserStanding> standings = reviewers.standingsOf(targets.values().stream());
        Map<SanctionId, UserStanding> places = new HashMap<>();
        targets.forEach(
                (id, target) -> Optional.ofNullable(standings.get(target)).ifPresent(place -> places.put(id, place)));
        return places;
    }
}
