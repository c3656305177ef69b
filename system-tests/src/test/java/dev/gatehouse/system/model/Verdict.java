package dev.gatehouse.system.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Every refusal that applies to a caller. The contract seldom says which one wins, so any of them will do. */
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
        this.caller = caller;
        refuse(world.bars(caller), 403, "platform_banned");
    }

    Verdict refuse(boolean applies, int status, String rule) {
        if (applies) {
            refusals.add(new Refusal(status, rule));
        }
        return this;
    }

    /** For checks whose order is laid down: this one counts only if all before it have passed. */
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
