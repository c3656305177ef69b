package dev.gatehouse.gateway.live;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.model.Scope;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One user listening to one workspace or channel. Only the hub's thread calls these methods. */
public abstract class Listener {
    private final Caller caller;
    private final Scope scope;
    private final Instant since;
    private final List<String> keys;

    protected Listener(Caller caller, Scope scope, Instant since) {
        this.caller = caller;
        this.scope = scope;
        this.since = since;
        this.keys = List.of(
                requireNonNull(scope.workspaceId()).value(),
                LiveEvent.keyOfUser(caller.id().value()));
    }

    public final Caller caller() {
        return caller;
    }

    public final Scope scope() {
        return scope;
    }

    /** Returns the {@link LiveEvent#key} values that this listener receives: its workspace's and its user's. */
    final List<String> keys() {
        return keys;
    }

    /** Returns the time of the oldest event to deliver. Kafka can bring older events after an outage. */
    final Instant since() {
        return since;
    }

    /** Whether {@link #offer} will need to know if the user can see the event's channel. */
    public abstract boolean needsChannelVisibility(LiveEvent event);

    /** Delivers the event if the user may see it. {@code visibility} has just been checked, and is not a refusal. */
    public abstract void offer(LiveEvent event, Visibility visibility, BooleanSupplier seesChannel);

    /**
     * Replaces {@link #offer} once the user has lost access, and delivers only an event that tells them why. Returns
     * true if the listener can be ended now.
     */
    public abstract boolean offerFinalEvent(LiveEvent event);

    /** Called after the hub has removed this listener. */
    public abstract void end(Reason why);
}
