package dev.gatehouse.gateway.socket;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.gateway.live.Listener;
import dev.gatehouse.gateway.live.LiveEvent;
import java.time.Instant;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One socket's subscription to one channel. It translates Gatehouse's events into the portal API's three events. */
final class Room extends Listener {
    // Matches integers of up to 15 digits, which JavaScript numbers hold exactly.
    private static final Pattern INTEGER = Pattern.compile("0|[1-9][0-9]{0,14}");

    private static final PortalEvent UNBANNED =
            new PortalEvent("user:unbanned", event -> event.field("replaced").isEmpty());
    /* The event types that translate to one of the portal's three events. A room ignores all other types. */
    private static final Map<EventType, PortalEvent> PORTAL_EVENTS = Map.of(
            EventType.BAN_CREATED, new PortalEvent("user:banned", event -> true),
            EventType.BAN_LIFTED, UNBANNED,
            EventType.BAN_EXPIRED, UNBANNED,
            EventType.CHANNEL_KICKED, new PortalEvent("room:kicked", event -> true),
            EventType.CHANNEL_MEMBER_REMOVED,
                    new PortalEvent("room:kicked", event -> event.field("cause").equals("removed")));

    private final PortalSocket socket;
    private final JsonNode chatId;
    private boolean told;

    /** {@code chatId} is kept as JSON, so that events echo it exactly as the client sent it. */
    Room(PortalSocket socket, Caller caller, Scope scope, Instant since, JsonNode chatId) {
        super(caller, scope, since);
        this.socket = socket;
        this.chatId = chatId;
    }

    private record PortalEvent(String name, Predicate<LiveEvent> applies) {}

    private record Payload(JsonNode chatId, JsonNode userId) {}

    boolean isNamed(ChannelRef chat) {
        return chat.value().equals(chatId.asText()) || chat.value().equalsIgnoreCase(scope().id());
    }

    @Override
    public boolean needsChannelVisibility(LiveEvent event) {
        return false;
    }

    @Override
    public void offer(LiveEvent event, Visibility visibility, BooleanSupplier seesChannel) {
        String name = nameOf(event);
        if (name != null) {
            emit(name, event.field("user_id"));
            if (name.equals("room:kicked") && event.isAbout(caller().id())) {
                socket.removeFromRoom(this, Reason.NOT_A_MEMBER);
            }
        }
    }

    /**
     * A kick with a ban sends the user two events. So a channel's event does not end the room, which waits for a second
     * one until the grace period is over.
     */
    @Override
    public boolean offerFinalEvent(LiveEvent event) {
        String name = nameOf(event);
        if (name != null && event.isAbout(caller().id())) {
            emit(name, event.field("user_id"));
            told = true;
            return event.scope().type() != ScopeType.CHANNEL;
        }
        return false;
    }

    @Override
    public void end(Reason why) {
        // If the event never arrived, tell the client anyway, so that it does not believe that it is still in the room.
        if (!told && why != Reason.UNAVAILABLE && why != Reason.INVALID_TOKEN) {
            emit(
                    why == Reason.BANNED || why == Reason.PLATFORM_BANNED ? "user:banned" : "room:kicked",
                    caller().id().value());
        }
        socket.removeFromRoom(this, why);
    }

    private @Nullable String nameOf(LiveEvent event) {
        if (event.scope().channelId() != null && !event.scope().equals(scope())) {
            return null;
        }
        PortalEvent translation = PORTAL_EVENTS.get(event.type());
        return translation != null && translation.applies().test(event) ? translation.name() : null;
    }

    /** Sends an event. The portal's user ids are integers, so an id that looks like one is sent as a JSON number. */
    private void emit(String name, String user) {
        socket.emit(
                name,
                new Payload(
                        chatId,
                        INTEGER.matcher(user).matches()
                                ? LongNode.valueOf(Long.parseLong(user))
                                : TextNode.valueOf(user)));
    }
}
