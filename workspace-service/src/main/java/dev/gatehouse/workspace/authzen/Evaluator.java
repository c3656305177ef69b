package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Asker;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Decides a batch of access checks, with one query for the workspaces and one for the channels. */
@Singleton
class Evaluator {
    static final String USER = "user";
    static final String WORKSPACE = "workspace";
    static final String CHANNEL = "channel";

    private final StandingReader standings;
    private final Access access;

    Evaluator(StandingReader standings, Access access) {
        this.standings = standings;
        this.access = access;
    }

    private record Check(int index, Permission permission, StandingReader.Question question) {}

    List<Decision> decide(Actor asker, List<Evaluation> evaluations) {
        Decision[] decisions = new Decision[evaluations.size()];
        boolean aboutOthers = false;
        List<Check> inWorkspaces = new ArrayList<>();
        List<Check> inChannels = new ArrayList<>();
        for (int i = 0; i < decisions.length; i++) {
            Evaluation.Complete asked;
            try {
                asked = evaluations.get(i).complete();
            } catch (ApiException e) {
                decisions[i] = Decision.malformed(e);
                continue;
            }
            aboutOthers |= asked.subjectType().equals(USER)
                    && !asked.subject().value().equals(asker.id().value());
            Optional<Subject> subject = subject(asker, asked.subjectType(), asked.subject());
            Optional<Permission> permission = Permission.named(asked.action());
            boolean inWorkspace = asked.resourceType().equals(WORKSPACE);
            if (subject.isEmpty()) {
                decisions[i] = Decision.deny("unknown_subject");
            } else if (permission.isEmpty()) {
                decisions[i] = Decision.deny("unknown_action");
            } else if (!inWorkspace && !asked.resourceType().equals(CHANNEL)) {
                decisions[i] = Decision.deny("unknown_resource_type");
            } else if (!asked.resource().isWithinLimit()) {
                // An over-long id cannot exist, and would slow the query that is batched with other callers' checks.
                decisions[i] = Decision.deny(inWorkspace ? Reason.WORKSPACE_NOT_FOUND : Reason.CHANNEL_NOT_FOUND, null);
            } else {
                (inWorkspace ? inWorkspaces : inChannels)
                        .add(new Check(
                                i, permission.get(), new StandingReader.Question(subject.get(), asked.resource())));
            }
        }
        // Both standing queries also check whether the asker is banned or has had their roles revoked. A separate check
        // is needed only if neither query will run, or if the asker is sure to be refused.
        Asker asking = new Asker(asker, aboutOthers);
        if ((inWorkspaces.isEmpty() && inChannels.isEmpty()) || (aboutOthers && !asker.hasPlatformRole())) {
            asking.requireAllowedAs(access.requireNotPlatformBanned(asker));
        }
        fill(
                decisions,
                inWorkspaces,
                standings.inWorkspaces(questions(inWorkspaces), asking),
                Permission::decide,
                Reason.WORKSPACE_NOT_FOUND);
        fill(
                decisions,
                inChannels,
                standings.inChannels(questions(inChannels), asking),
                (permission, standing) -> permission.decide(standing, asker.id()),
                Reason.CHANNEL_NOT_FOUND);
        return List.of(decisions);
    }

    /** Returns empty if the subject cannot be a user. */
    static Optional<Subject> subject(Actor asker, String type, OpaqueId subject) {
        if (!type.equals(USER)) {
            return Optional.empty();
        }
        String id = subject.value();
        if (id.equals(asker.id().value())) {
            return Optional.of(Subject.caller(asker));
        }

        return UserId.isWellFormed(id) ? Optional.of(Subject.other(new UserId(id))) : Optional.empty();
    }

    private static List<StandingReader.Question> questions(List<Check> checks) {
        return checks.stream().map(Check::question).toList();
    }

    private static <S> void fill(
            Decision[] decisions,
            List<Check> checks,
            List<Optional<S>> answers,
            BiFunction<Permission, S, Decision> rule,
            Reason notFound) {
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            decisions[check.index()] = answers.get(i)
                    .map(standing -> rule.apply(check.permission(), standing))
                    .orElseGet(() -> Decision.deny(notFound, null));
        }
    }
}
