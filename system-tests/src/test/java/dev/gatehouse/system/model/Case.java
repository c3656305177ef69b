package dev.gatehouse.system.model;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

final class Case {
    final Workspace workspace;
    final Person subject;
    final String id;
    /** The reporter and the message of each report. */
    final Set<String> reports = new HashSet<>();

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

    String status() {
        return resolved ? "resolved" : escalated ? "escalated" : "open";
    }
}
