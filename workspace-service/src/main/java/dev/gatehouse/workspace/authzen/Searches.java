package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.paging.ScanBudget;
import dev.gatehouse.kit.paging.Stretch;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Asker;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.authzen.Candidates.Candidate;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** AuthZEN's searches. They have no rules of their own: each reads a bounded run of candidates, and keeps those that {@link Evaluator} allows. */
@Singleton
class Searches {
    private final Access access;
    private final StandingReader standings;
    private final Candidates candidates;
    private final Evaluator evaluator;

    Searches(Access access, StandingReader standings, Candidates candidates, Evaluator evaluator) {
        this.access = access;
        this.standings = standings;
        this.candidates = candidates;
        this.evaluator = evaluator;
    }

    /** The users whom a subject search tries. {@code scope} is the workspace or channel whose members they are. */
    private record Pool(String scope, Candidates.Source users) {
        static final Pool NONE = new Pool("", Candidates.Source.NONE);
    }

    Page<Candidate> subjects(Actor asker, SearchRequest request) {
        String type = request.subjectType();
        String action = request.actionName();
        SearchRequest.Named resource = request.namedResource();
        if (!access.requireNotPlatformBanned(asker).hasPlatformRole()) {
            throw Reason.INSUFFICIENT_ROLE.because("Only platform roles may search for subjects.");
        }
        Pool pool = Permission.named(action)
                .filter(known -> type.equals(Evaluator.USER))
                .flatMap(permission -> pool(asker, permission, resource))
                .orElse(Pool.NONE);
        return search(
                asker,
                request.pager("subjects", action, resource, pool.scope()),
                pool.users(),
                user -> new Evaluation(
                        new Evaluation.Entity(type, new OpaqueId(user)), request.action(), resource.entity()));
    }

    Page<Candidate> resources(Actor asker, SearchRequest request) {
        SearchRequest.Named subject = request.namedSubject();
        String action = request.actionName();
        String type = request.resourceType();
        WorkspaceId workspace = type.equals(Evaluator.CHANNEL) ? request.workspace() : null;
        Pager pager = request.pager("resources", subject, action, type, workspace == null ? "" : workspace.value());
        Candidates.Source source = requireMayAskAbout(asker, subject)
                .filter(user ->
                        Permission.named(action).isPresent() && (workspace != null || type.equals(Evaluator.WORKSPACE)))
                .map(user -> workspace == null ? candidates.workspacesOf(user.id()) : channels(user, workspace))
                .orElse(Candidates.Source.NONE);
        return search(
                asker,
                pager,
                source,
                id -> new Evaluation(
                        subject.entity(), request.action(), new Evaluation.Entity(type, new OpaqueId(id))));
    }

    Page<Candidate> actions(Actor asker, SearchRequest request) {
        SearchRequest.Named subject = request.namedSubject();
        SearchRequest.Named resource = request.namedResource();
        // Evaluator checks whom the asker may ask about.
        return search(
                asker,
                request.pager("actions", subject, resource),
                Candidates.actions(),
                name -> new Evaluation(subject.entity(), new Evaluation.Verb(name), resource.entity()));
    }

    /** Tries one page's worth of candidates, and one more batch if those do not fill the page. The page may still be short. */
    private Page<Candidate> search(
            Actor asker, Pager pager, Candidates.Source source, Function<String, Evaluation> question) {
        ScanBudget.Way<Candidate> asking = (position, budget, wanted) -> {
            List<Candidate> tried = source.after(position, budget);
            List<Decision> decisions = evaluator.decide(
                    asker, tried.stream().map(Candidate::id).map(question).toList());
            List<Candidate> allowed = IntStream.range(0, tried.size())
                    .filter(i -> decisions.get(i).decision())
                    .mapToObj(tried::get)
                    .limit(wanted)
                    .toList();
            return allowed.size() == wanted || tried.size() < budget
                    ? Stretch.of(allowed)
                    : new Stretch<>(allowed, tried.get(budget - 1).position());
        };
        int rows = pager.rowsToFetch();
        return pager.page(
                ScanBudget.find(pager.above(), rows, List.of(asking), List.of(rows, Limits.BATCH_SIZE)),
                Candidate::position);
    }

    private Optional<Pool> pool(Actor asker, Permission permission, SearchRequest.Named resource) {
        List<StandingReader.Question> question =
                List.of(new StandingReader.Question(Subject.caller(asker), resource.id()));
        return switch (resource.type()) {
            case Evaluator.WORKSPACE ->
                standings.inWorkspaces(question, null).get(0).map(found -> poolOf(found.workspace()));
            case Evaluator.CHANNEL ->
                standings
                        .inChannels(question, null)
                        .get(0)
                        .map(found -> permission.isOnlyForMembersOf(found.type())
                                ? new Pool(found.channel().value(), candidates.membersOf(found.channel()))
                                : poolOf(found.workspace()));
            default -> Optional.empty();
        };
    }

    private Pool poolOf(WorkspaceId workspace) {
        return new Pool(workspace.value(), candidates.membersOf(workspace));
    }

    private Candidates.Source channels(Subject user, WorkspaceId workspace) {
        return standings
                .inWorkspaces(List.of(new StandingReader.Question(user, workspace)), null)
                .get(0)
                .filter(standing -> AccessPolicy.refusal(standing, Action.READ).isEmpty())
                .map(candidates::channelsSeenBy)
                .orElse(Candidates.Source.NONE);
    }

    /** Returns the user whom the subject names, if it can name one. */
    private Optional<Subject> requireMayAskAbout(Actor asker, SearchRequest.Named subject) {
        Optional<Subject> user = Evaluator.subject(asker, subject.type(), subject.id());
        new Asker(asker, user.filter(other -> !other.id().equals(asker.id())).isPresent())
                .requireAllowedAs(access.requireNotPlatformBanned(asker));
        return user;
    }
}
