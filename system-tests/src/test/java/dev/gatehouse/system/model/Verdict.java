package dev.gatehouse.system.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Every refusal that applies to a request. The API seldom specifies which one wins, so the test accepts any of them.
 */
final class Verdict {
    record Refusal(int status, String rule) {
        @Override
        public String toString() {
            return status + " " + rule;
        }
    }

    final Person caller;
    private final List<Refusal> refusals = new ArrayList<>();

    Verdict(World world, Person caller) {
        this(caller);
        refuse(world.bars(caller), 403, "platform_banned");
    }

    /** For a route that is open to someone who is banned from the platform. */
    Verdict(Person caller) {
        this.caller = caller;
    }

    Verdict refuse(boolean applies, int status, String rule) {
        if (applies) {
            refusals.add(new Refusal(status, rule));
        }
        return this;
    }

    /** Adds a refusal only if all earlier checks have passed. Use it where the order of the checks is specified. */
    Verdict thenRefuse(boolean applies, int status, String rule) {
        return refuse(allowed() && applies, status, rule);
    }

    boolean allowed() {
        return refusals.isEmpty();
    }

    boolean isNearMiss() {
        return refusals.size() == 1;
    }

    boolean accepts(int status) {
        return allowed() ? status == 200 : refusals.stream().anyMatch(refusal -> refusal.status() == status);
    }

    @Override
    public String toString() {
        return allowed() ? "200" : refusals.stream().map(Refusal::toString).collect(Collectors.joining(" or "));
    }
}
