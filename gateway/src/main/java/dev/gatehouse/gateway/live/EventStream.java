package dev.gatehouse.gateway.live;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.event.Topic;
import dev.gatehouse.common.internal.Sight;
import dev.gatehouse.common.model.Venue;
import io.vertx.core.http.HttpServerResponse;
import java.time.Instant;
import java.util.function.BooleanSupplier;

/** One Server-Sent Events stream of a workspace, cut to what its reader may see. */
final class EventStream extends Listener {
    private final HttpServerResponse response;
    private final Runnable abort;
    private final Backlog backlog = new Backlog();
    private String deletedChannel = "";
    private boolean toldOfRemoval;
    private boolean toldOfBan;

    EventStream(Caller caller, Venue venue, Instant since, HttpServerResponse response, Runnable abort) {
        super(caller, venue, since);
        this.response = response;
        this.abort = abort;
    }

    @Override
    public boolean needsSightOfChannel(LiveEvent event) {
        return event.venue().channelId() != null;
    }

    @Override
    public void offer(LiveEvent event, Sight sight, BooleanSupplier seesChannel) {
        if (maySee(event, sight, seesChannel)) {
            write(event.frame(event.venue().workspaceId() != null && sight.administers()));
        }
    }

    /** A workspace ban is two events on two topics, which come in either order. */
    @Override
    public boolean offerLast(LiveEvent event) {
        boolean own = event.isAbout(caller().id());
        boolean removal = own && event.type() == EventType.MEMBER_REMOVED;
        boolean ban =
                own && event.type() == EventType.BAN_CREATED && event.venue().channelId() == null;
        if (!removal && !ban && event.type() != EventType.WORKSPACE_DELETED) {
            return false;
        }
        write(event.frame(false));
        toldOfRemoval |= removal;
        toldOfBan |= ban;
        boolean half = removal
                ? event.field("cause").equals("banned")
                : ban && event.venue().workspaceId() != null;
        return !half || (toldOfRemoval && toldOfBan);
    }

    @Override
    public void end(Reason why) {
        if (!response.closed()) {
            response.end(": closed " + why.wireName() + "\n\n");
        }
    }

    void write(String frame) {
        if (response.closed() || response.ended()) {
            return;
        }
        if (backlog.tryAdd(frame.length())) {
            response.write(frame).onComplete(written -> backlog.remove(frame.length()));
        } else {
            abort.run();
        }
    }

    private boolean maySee(LiveEvent event, Sight sight, BooleanSupplier seesChannel) {
        if (event.type().topic() == Topic.BLOCKS) {
            return event.field("actor_id").equals(caller().id().value());
        }
        if (event.type().topic() == Topic.INVITES) {
            return sight.administers();
        }
        if (sight.administers() || event.venue().channelId() == null) {
            return true;
        }
        // A deleted channel cannot be asked about. Those who saw it only as its members are first told that they are
        // out.
        if (event.type() == EventType.CHANNEL_DELETED) {
            return (event.field("type").equals("public") && !sight.guest())
                    || event.field("channel_id").equals(deletedChannel);
        }
        if (event.isAbout(caller().id()) && event.field("cause").equals("deleted")) {
            deletedChannel = event.field("channel_id");
        }
        return seesChannel.getAsBoolean() || event.isAbout(caller().id());
    }
}
