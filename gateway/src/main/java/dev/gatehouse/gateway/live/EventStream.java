package dev.gatehouse.gateway.live;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.model.Scope;
import io.vertx.core.http.HttpServerResponse;
import java.time.Instant;
import java.util.function.BooleanSupplier;

/** One user's Server-Sent Events stream of a workspace, filtered to what that user may see. */
final class EventStream extends Listener {
    private final HttpServerResponse response;
    private final Runnable abort;
    private final Backlog backlog = new Backlog();
    private String deletedChannel = "";
    private boolean toldOfRemoval;
    private boolean toldOfBan;

    EventStream(Caller caller, Scope scope, Instant since, HttpServerResponse response, Runnable abort) {
        super(caller, scope, since);
        this.response = response;
        this.abort = abort;
    }

    @Override
    public boolean needsChannelVisibility(LiveEvent event) {
        return event.scope().channelId() != null;
    }

    @Override
    public void offer(LiveEvent event, Visibility visibility, BooleanSupplier seesChannel) {
        if (event.isAbout(caller().id()) && event.field("cause").equals("deleted")) {
            deletedChannel = event.field("channel_id");
        }
        BooleanSupplier sees =
                event.type() == EventType.CHANNEL_DELETED ? () -> sawDeletedChannel(event, visibility) : seesChannel;
        if (event.isFor(caller().id(), visibility, sees)) {
            write(event.frame(event.formFor(caller().id(), visibility)));
        }
    }

    /**
     * A workspace ban causes two events, the ban and the removal. They arrive in either order, so the stream waits for
     * both.
     */
    @Override
    public boolean offerFinalEvent(LiveEvent event) {
        boolean own = event.isAbout(caller().id());
        boolean removal = own && event.type() == EventType.MEMBER_REMOVED;
        boolean ban =
                own && event.type() == EventType.BAN_CREATED && event.scope().channelId() == null;
        if (!removal && !ban && event.type() != EventType.WORKSPACE_DELETED) {
            return false;
        }
        write(event.frame(own ? LiveEvent.Form.FOR_TARGET : LiveEvent.Form.PUBLIC));
        toldOfRemoval |= removal;
        toldOfBan |= ban;
        boolean partOfWorkspaceBan = removal
                ? event.field("cause").equals("banned")
                : ban && event.scope().workspaceId() != null;
        return !partOfWorkspaceBan || (toldOfRemoval && toldOfBan);
    }

    @Override
    public synchronized void end(Reason why) {
        if (!response.closed()) {
            response.end(": closed " + why.wireName() + "\n\n");
        }
    }

    /**
     * A client that has read ": open" must get every later event, so the stream joins the hub first. The lock keeps the
     * hub's thread from writing in between. A stream replays nothing, so a client that resumes is told to list again.
     */
    synchronized void open(Hub hub, boolean resumed) {
        hub.add(this);
        write(": open\n\n");
        if (resumed) {
            // EventSource drops an event that has no data.
            write("event: reset\ndata: {}\n\n");
        }
    }

    synchronized void write(String frame) {
        if (response.closed() || response.ended()) {
            return;
        }
        if (backlog.tryAdd(frame.length())) {
            response.write(frame).onComplete(written -> backlog.remove(frame.length()));
        } else {
            abort.run();
        }
    }

    /**
     * Whether the user could see a channel that has been deleted, which workspace-service can no longer answer. A user
     * who saw the channel only through membership first gets a removal with the cause {@code deleted}, and this stream
     * remembers that.
     */
    private boolean sawDeletedChannel(LiveEvent deletion, Visibility visibility) {
        return (deletion.field("type").equals("public") && !visibility.guest())
                || deletion.field("channel_id").equals(deletedChannel);
    }
}
