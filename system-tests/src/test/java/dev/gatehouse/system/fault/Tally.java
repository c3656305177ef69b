package dev.gatehouse.system.fault;

import dev.gatehouse.system.support.Client;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the outcomes of one kind of request. */
final class Tally {
    private final AtomicLong succeeded = new AtomicLong();
    private final AtomicLong refused = new AtomicLong();
    private final AtomicLong inDoubt = new AtomicLong();

    void count(Client.Answer answer) {
        (answer.isInDoubt() ? inDoubt : answer.status() == 200 ? succeeded : refused).incrementAndGet();
    }

    long answered() {
        return succeeded.get() + refused.get();
    }

    @Override
    public String toString() {
        return answered() + " answered (" + succeeded + " with 200), " + inDoubt + " in doubt";
    }
}
