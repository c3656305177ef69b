package dev.gatehouse.system.model;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

final class Invite {
    /** An empty {@code addressee} means anyone, and a {@code maxUses} of 0 means no limit. */
    record Terms(Person creator, Rank role, Optional<Person> addressee, int maxUses, int madeAt) {}

    final String id;
    final String code;
    /** Coming back by the same invite counts no second use. */
    final Set<Person> usedBy = EnumSet.noneOf(Person.class);

    Terms terms;
    boolean revoked;

    Invite(String id, String code, Terms terms) {
        this.id = id;
        this.code = code;
        this.terms = terms;
    }

    void handTo(Person adopter) {
        terms = new Terms(adopter, terms.role(), terms.addressee(), terms.maxUses(), terms.madeAt());
    }

    String statusIn(Workspace workspace) {
        if (revoked || usedUp()) {
            return revoked ? "revoked" : "used_up";
        }
        return Rules.invite(workspace, terms.creator(), terms.role()).allowed() ? "active" : "inviter_not_allowed";
    }

    boolean usedUp() {
        return terms.maxUses() > 0 && usedBy.size() >= terms.maxUses();
    }
}
