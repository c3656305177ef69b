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

    /** As {@link LiveEvent#key}: those of its workspace's events and of its user's. */
    final List<String> keys() {
        return keys;
    }

    /** Older events, which Kafka can bring after an outage, are not for this listener. */
    final Instant since() {
        return since;
    }

    /** Whether it needs to know its sight of the event's channel before it can judge the event. */
    public abstract boolean needsChannelVisibility(LiveEvent event);

    /** Judges an event, and delivers it if it may. {@code sight} is as of a moment ago, and has no refusal. */
    public abstract void offer(LiveEvent event, Visibility visibility, BooleanSupplier seesChannel);

    /** Once its rights are gone: delivers the event if that is what tells the user why. True if no more need follow. */
    public abstract boolean offerLast(LiveEvent event);

    /** The listener is no longer in the hub. */
    public abstract void end(Reason why);
}
