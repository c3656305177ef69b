package dev.gatehouse.moderation.appeal;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.MembershipQuery;
import dev.gatehouse.contract.review.AppealScope;
import dev.gatehouse.contract.review.LiftQuestion;
import dev.gatehouse.contract.review.UserStanding;
import dev.gatehouse.kit.db.DatabaseGauges;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.Penalty;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows each appeal to those who could lift its penalty now, so a page may be short. */
@Singleton
class AppealQueues {
    private final AppealRepository appeals;
    private final Penalties penalties;
    private final Moderators moderators;
    private final WorkspaceService workspaces;
    private final People people;
    private final Clock clock;

    AppealQueues(
            AppealRepository appeals,
            Penalties penalties,
            Moderators moderators,
            WorkspaceService workspaces,
            People people,
            Clock clock) {
        this.appeals = appeals;
        this.penalties = penalties;
        this.moderators = moderators;
        this.workspaces = workspaces;
        this.people = people;
        this.clock = clock;
    }

    void registerGauge(@Observes StartupEvent event, DatabaseGauges gauges) {
        gauges.register(
                "gatehouse.appeals.oldest.age.seconds",
                "How long the oldest open appeal has waited",
                "SELECT extract(epoch FROM now() - created_at)::bigint AS value FROM appeal WHERE decided_at IS NULL ORDER BY created_at LIMIT 1");
    }

    Page<Appeal.View> inWorkspace(Caller caller, WorkspaceId workspace, QueueRequest request) {
        Pager pager = request.pager(workspace.value());
        AppealScope scope = scopeOf(caller, workspace);
        Page<Appeal> queue = scope.administers()
                ? appeals.inWorkspace(workspace, request.statusOrOpen(), pager, request.orderOrOldest())
                : appeals.inChannels(scope.channels(), request.statusOrOpen(), pager, request.orderOrOldest());
        return shown(caller, queue, workspace, scope.administers());
    }

    /** Has the appeals against platform bans, and those that nobody in their workspace could decide. */
    Page<Appeal.View> onPlatform(Caller caller, QueueRequest request) {
        moderators.onPlatform(caller);
        return shown(
                caller,
                appeals.forPlatformAdmins(
                        request.statusOrOpen(), request.pager("the platform"), request.orderOrOldest()),
                null,
                true);
    }

    AppealScope scopeOf(Caller caller, WorkspaceId workspace) {
        return workspaces.call(api -> api.appealScope(new MembershipQuery(caller.actor(), workspace)));
    }

    Set<SanctionId> liftable(Caller caller, List<Appeal> among) {
        LiftQuestion question = new LiftQuestion(
                caller.actor(), among.stream().map(Appeal::penalty).toList());
        return Set.copyOf(workspaces.call(api -> api.liftable(question)));
    }

    private Page<Appeal.View> shown(
            Caller caller, Page<Appeal> queue, @Nullable WorkspaceId namesFrom, boolean administers) {
        Map<SanctionId, Penalty> appealed = penalties.byIds(List.copyOf(liftable(caller, queue.items())));
        Map<SanctionId, UserStanding> places = penalties.placesOf(appealed.values());
        Page<Appeal> page =
                queue.filter(appeal -> appealed.containsKey(appeal.penalty().id()));
        Names names = people.lookUp(namesFrom, page.items().stream().flatMap(Appeal::people));
        return page.map(appeal -> {
            Penalty penalty = requireNonNull(appealed.get(appeal.penalty().id()));
            String workspaceName = Optional.ofNullable(places.get(penalty.id()))
                    .map(UserStanding::workspaceName)
                    .orElse(null);
            return appeal.view(
                    names,
                    PenaltyView.forModerator(
                            penalty,
                            workspaceName,
                            names,
                            administers || penalty.reasonAuthor().equals(caller.id()),
                            clock.instant()));
        });
    }
}
