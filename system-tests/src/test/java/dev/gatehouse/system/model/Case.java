package dev.gatehouse.system.model;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

final class Case {
    final Workspace workspace;
    final Person subject;
    final String id;
    /** What each report says, oldest first. */
    final Set<String> reports = new LinkedHashSet<>();

    Optional<Person> claimant = Optional.empty();
    boolean escalated;
    boolean resolved;

    Case(Workspace workspace, Person subject, String id) {
        this.workspace = workspace;
        this.subject = subject;
        this.id = id;
    }

    /** A claim counts only while its holder outranks the subject. */
    Optional<Person> holder() {
        return claimant.filter(person ->
                workspace.outranks(person, subject) && !workspace.rank(person).below(Rank.ADMIN));
    }

    /** Moves the reports that came after the version to a new case. */
    Case split(int version, String nextId) {
        Case next = new Case(workspace, subject, nextId);
        next.escalated = escalated;
        reports.stream().skip(version).forEach(next.reports::add);
        reports.removeAll(next.reports);
        return next;
    }

    String status() {
        return resolved ? "resolved" : escalated ? "escalated" : "open";
    }
}
