package dev.gatehouse.workspace.review;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.review.AppealScope;
import dev.gatehouse.contract.review.Deciders;
import dev.gatehouse.contract.review.LiftQuestion;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.restriction.LiftRights;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides who may see and decide an appeal: whoever could lift its penalty, and never the appellant. */
@Singleton
class AppealRights {
    /* How many holders of each role are tried as someone who could decide in place of the author. */
    private static final int CANDIDATES = 100;
    private static final String MODERATORS = """
            SELECT m.user_id FROM unnest(?) AS wanted (role), LATERAL (
                SELECT user_id FROM member WHERE indexed_by((workspace_id, role)) AND workspace_id = ? AND role = wanted.role AND ban_id IS NULL
                ORDER BY id LIMIT %d) m
            UNION SELECT owner_id FROM channel WHERE id = ? AND owner_id IS NOT NULL
            """.formatted(CANDIDATES);
    private static final String PLATFORM_ADMINS =
            "SELECT user_id FROM profile p WHERE platform_admin AND NOT %s LIMIT %d"
                    .formatted(RestrictionSql.isPlatformBanned("p.user_id"), CANDIDATES);
    // Below admin, one moderates one's own channels, and as a member also the public ones that guests own.
    private static final String MODERATED_CHANNELS = """
            SELECT id FROM channel c WHERE indexed_by(workspace_id) AND workspace_id = ? AND (owner_id = ? OR (? AND type = 'PUBLIC'
                AND (SELECT role = 'GUEST' FROM member WHERE workspace_id = c.workspace_id AND user_id = c.owner_id)))
            """;

    private final Access access;
    private final StandingReader standings;
    private final LiftRights rights;
    private final Staff staff;
    private final Sql sql;
    private final Clock clock;

    AppealRights(Access access, StandingReader standings, LiftRights rights, Staff staff, Sql sql, Clock clock) {
        this.access = access;
        this.standings = standings;
        this.rights = rights;
        this.staff = staff;
        this.sql = sql;
        this.clock = clock;
    }

    /** Penalties that can be judged together. */
    private record Group(Scope scope, PenaltyKind kind) {}

    AppealScope scope(Actor caller, WorkspaceId workspace) {
        Standing actor = access.require(caller, workspace, Action.READ);
        List<ChannelId> channels = actor.administers() || actor.isBackEnd() || actor.isTimedOut()
                ? List.of()
                : sql.list(
                        MODERATED_CHANNELS,
                        row -> new ChannelId(row.text("id")),
                        workspace,
                        caller.id(),
                        actor.role() == Role.MEMBER);
        if (channels.isEmpty()) {
            AccessPolicy.require(actor, Action.MODERATE);
        }
        return new AppealScope(actor.administers(), channels);
    }

    /** A platform admin may decide any appeal, or one by someone who has since become a platform admin would stay open for ever. */
    List<SanctionId> liftable(LiftQuestion question) {
        Subject actor = Subject.caller(question.actor());
        boolean platformAdmin =
                access.requireNotPlatformBanned(question.actor()).platformAdmin();
        Map<Group, List<PenaltyRef>> groups = question.penalties().stream()
                .filter(penalty -> !penalty.userId().equals(actor.id()))
                .filter(penalty -> platformAdmin || penalty.scope().workspaceId() != null)
                .collect(Collectors.groupingBy(penalty -> new Group(penalty.scope(), penalty.kind())));
        return groups.values().stream()
                .flatMap(
                        alike -> (platformAdmin ? alike : liftableByFirst(List.of(actor), alike, any -> true)).stream())
                .map(PenaltyRef::id)
                .toList();
    }

    Deciders deciders(PenaltyRef penalty) {
        WorkspaceId workspace = penalty.scope().workspaceId();
        Stream<UserId> candidates = sql.list(PLATFORM_ADMINS, row -> row.user("user_id"), clock.instant()).stream();
        if (workspace != null) {
            List<Role> roles = penalty.scope().channelId() == null
                    ? List.of(Role.OWNER, Role.ADMIN)
                    : List.of(Role.OWNER, Role.ADMIN, Role.MEMBER);
            candidates = Stream.concat(
                    sql
                            .list(
                                    MODERATORS,
                                    row -> row.user("user_id"),
                                    roles,
                                    workspace,
                                    penalty.scope().id())
                            .stream(),
                    candidates);
        }
        List<Subject> others = candidates
                .filter(user -> !user.equals(penalty.imposedBy()) && !user.equals(penalty.userId()))
                .map(Subject::other)
                .toList();
        return workspace == null
                ? new Deciders(Rank.PLATFORM_ADMIN, !others.isEmpty())
                : new Deciders(
                        lowestRank(penalty),
                        !liftableByFirst(others, List.of(penalty), Standing::isMember)
                                .isEmpty());
    }

    /** Finds the first of the users who passes the filter and may lift any of one group's penalties, and returns those. */
    private List<PenaltyRef> liftableByFirst(List<Subject> users, List<PenaltyRef> alike, Predicate<Standing> filter) {
        List<StandingReader.Question> questions = questions(users, alike.get(0));
        Stream<List<PenaltyRef>> byUser = alike.get(0).scope().channelId() == null
                ? standings.inWorkspaces(questions, null).stream()
                        .flatMap(Optional::stream)
                        .filter(filter)
                        .map(user -> rights.liftable(user, alike))
                : standings.inChannels(questions, null).stream()
                        .flatMap(Optional::stream)
                        .filter(user -> filter.test(user.inWorkspace()))
                        .map(user -> rights.liftable(user, alike));
        return byUser.filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
    }

    /** Tries an imagined admin and then an owner, who have no sanction and do not own the channel. */
    private Rank lowestRank(PenaltyRef penalty) {
        List<StandingReader.Question> target = questions(List.of(Subject.other(penalty.userId())), penalty);
        Standing appellant = access.standingOf(
                penalty.userId(), requireNonNull(penalty.scope().workspaceId()));
        if (appellant.rank().isAtLeast(Rank.OWNER)) {
            // The imagined owner may not exist beside the appellant.
            return Rank.PLATFORM_ADMIN;
        }
        Function<Role, List<PenaltyRef>> liftable;
        if (penalty.scope().channelId() == null) {
            Standing place = standings.inWorkspaces(target, null).get(0).orElseThrow(ApiException::workspaceNotFound);
            liftable = role -> rights.liftable(imagine(role, place), List.of(penalty));
        } else {
            ChannelStanding place =
                    standings.inChannels(target, null).get(0).orElseThrow(ApiException::channelNotFound);
            liftable = role -> rights.liftable(
                    new ChannelStanding(
                            imagine(role, place.inWorkspace()),
                            place.channel(),
                            place.type(),
                            place.channelCreatedAt(),
                            place.ownerRank(),
                            false,
                            false,
                            null),
                    List.of(penalty));
        }
        return Stream.of(Role.ADMIN, Role.OWNER)
                .filter(role -> !liftable.apply(role).isEmpty())
                .findFirst()
                .map(role -> Rank.of(false, role))
                .filter(rank -> staff.canReview(appellant, rank))
                .orElse(Rank.PLATFORM_ADMIN);
    }

    private static Standing imagine(Role role, Standing place) {
        return new Standing(
                place.workspace(),
                place.settings(),
                place.rightsRevision(),
                new Actor(UserId.SYSTEM, false, false),
                true,
                role,
                true,
                null,
                null,
                null,
                false);
    }

    private static List<StandingReader.Question> questions(List<Subject> users, PenaltyRef penalty) {
        return users.stream()
                .map(user -> new StandingReader.Question(
                        user, new OpaqueId(penalty.scope().id())))
                .toList();
    }
}
