package dev.gatehouse.gateway.socket;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.ErrorBody;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.Scope;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One client's Socket.IO connection, with its identity, its rooms and its commands. All state is changed on the
 * session's Vert.x context.
 */
final class PortalSocket {
    private static final Duration CONNECT_WITHIN = Duration.ofSeconds(20);
    private static final int MAX_ROOMS = 200;
    private static final int MAX_WAITING_COMMANDS = 256;
    private static final int MAX_PACKETS_WITHOUT_TOKEN = 8;
    private static final int MAX_NAMESPACE_LENGTH = 128;
    // A Socket.IO packet: the type, the namespace (omitted or "/" for the main one), an acknowledgement id, and JSON.
    private static final Pattern PACKET =
            Pattern.compile("([012])(?:/(?:,|$)|(/[^,]*),?)?(\\d{0,15})(.*)", Pattern.DOTALL);
    private static final String CONNECT = "0";
    private static final String DISCONNECT = "1";
    private static final String EVENT = "2";
    private static final String ACK = "3";
    private static final String CONNECT_ERROR = "4";

    private final EngineSession session;
    private final Portal portal;
    private final @Nullable String cookie;
    private final String address;
    private final Map<Scope, Room> rooms = new HashMap<>();
    private @Nullable Identity identity;
    private Runnable cancelDeadline;
    /*
     * Releases this socket from the limit that it counts against: its address's before it authenticates, its user's
     * after.
     */
    private Runnable releaseConnection;
    private int packetsWithoutToken;
    // Commands run one after the other, so a leave cannot overtake its join.
    private Future<Void> lastCommand = Future.succeededFuture();
    private int waitingCommands;
    private boolean closed;

    PortalSocket(
            EngineSession session,
            Portal portal,
            @Nullable String cookie,
            String address,
            Runnable releaseAnonymousSocket) {
        this.address = address;
        this.releaseConnection = releaseAnonymousSocket;
        this.session = session;
        this.portal = portal;
        this.cookie = cookie;
        this.cancelDeadline = portal.after(CONNECT_WITHIN, session::close);
    }

    private record Identity(Caller caller, String token) {}

    private record Connected(String sid) {}

    private record Refused(String message, ErrorBody.@Nullable Detail data) {}

    private record Acknowledgement(boolean ok, ErrorBody.@Nullable Detail error) {}

    void receive(String text) {
        Matcher packet = PACKET.matcher(text);
        if (!packet.matches() || packet.group(1).equals(DISCONNECT) || ++waitingCommands > MAX_WAITING_COMMANDS) {
            session.close();
            return;
        }
        lastCommand = lastCommand
                .compose(ready -> handle(packet))
                .transform(handled -> session.call(() -> {
                    waitingCommands--;
                    if (handled.failed()) {
                        session.close();
                    }
                }));
    }

    void closed() {
        closed = true;
        releaseConnection.run();
        cancelDeadline.run();
        rooms.values().forEach(portal.hub()::remove);
    }

    void emit(String event, Record payload) {
        session.send(EVENT + portal.json().write(List.of(event, payload)));
    }

    /** Removes the socket from a room. If the reason affects more than that room, the client is disconnected too. */
    void removeFromRoom(Room room, Reason why) {
        portal.hub().remove(room);
        session.run(() -> rooms.remove(room.scope(), room));
        if (why == Reason.UNAVAILABLE) {
            session.close();
        } else if (why == Reason.PLATFORM_BANNED || why == Reason.INVALID_TOKEN) {
            disconnect();
        }
    }

    /** Handles one packet. A failed future closes the session. */
    private Future<Void> handle(Matcher packet) {
        if (closed) {
            return Future.succeededFuture();
        }
        if (identity == null && ++packetsWithoutToken > MAX_PACKETS_WITHOUT_TOKEN) {
            return Future.failedFuture("Too many packets without a token");
        }
        // The first packet, which should bring the token, is not rate-limited: opening the session was already counted.
        if (identity == null && (packetsWithoutToken > 1 || packet.group(2) != null)) {
            portal.countAddress(address);
        }
        if (packet.group(2) != null) {
            if (packet.group(2).length() > MAX_NAMESPACE_LENGTH) {
                return Future.failedFuture("The namespace is too long");
            }
            session.reply(CONNECT_ERROR + packet.group(2) + ","
                    + portal.json().write(new Refused("Invalid namespace", null)));
            return Future.succeededFuture();
        }
        JsonNode data = portal.json().read(packet.group(4).isEmpty() ? "{}" : packet.group(4), JsonNode.class);
        Identity user = identity;
        if (packet.group(1).equals(CONNECT)) {
            return user == null ? connect(data.path("token").textValue()) : Future.failedFuture("Connected already");
        }
        if (user == null) {
            return Future.succeededFuture();
        }
        return Future.succeededFuture(data)
                .compose(event -> command(user, event.path(0).asText(), event.path(1)))
                .transform(result -> {
                    if (!packet.group(3).isEmpty()) {
                        Acknowledgement answer = new Acknowledgement(
                                result.succeeded(), result.succeeded() ? null : detail(result.cause()));
                        session.reply(ACK + packet.group(3) + portal.json().write(List.of(answer)));
                    }
                    return Future.succeededFuture();
                });
    }

    private Future<Void> connect(@Nullable String given) {
        String token = given == null ? requireNonNullElse(cookie, "") : given.replaceFirst("(?i)^Bearer ", "");
        Future<Caller> verified = token.isEmpty()
                ? Future.failedFuture(
                        Reason.MISSING_TOKEN.because("Send auth.token, or the cookie psession from our own origin."))
                : portal.connect(token);
        return verified.compose(caller -> session.call(() -> accept(new Identity(caller, token))))
                .recover(failure -> {
                    ErrorBody.Detail refusal = detail(failure);
                    // A client treats CONNECT_ERROR as final but reconnects when the transport closes, so close it for
                    // a temporary failure.
                    int status = refusal.reason().status();
                    if (status == 429 || status >= 500) {
                        return Future.failedFuture(failure);
                    }
                    session.reply(CONNECT_ERROR + portal.json().write(new Refused(refusal.message(), refusal)));
                    return Future.succeededFuture();
                });
    }

    private void accept(Identity user) {
        if (!closed) {
            Runnable release = portal.claimConnection(user.caller());
            releaseConnection.run();
            releaseConnection = release;
            identity = user;
            cancelDeadline.run();
            cancelDeadline = portal.at(user.caller().expiresAt(), this::disconnect);
            session.send(CONNECT + portal.json().write(new Connected(Secrets.next())));
        }
    }

    private Future<Void> command(Identity user, String name, JsonNode payload) {
        Portal.Command command = portal.read(user.caller(), payload);
        return switch (name) {
            case "room:join" ->
                portal.open(user.caller(), command.chat())
                        .compose(scope -> session.call(() ->
                                join(new Room(this, user.caller(), scope, portal.now(), payload.get("chat_id")))));
            case "room:leave" -> leave(user, command.chat());
            case "room:kick" -> portal.kick(user.caller(), user.token(), command, payload);
            default -> throw Reason.ROUTE_NOT_FOUND.because("The events are room:join, room:leave and room:kick.");
        };
    }

    /**
     * Leaves a room. A client may join by the id and leave by the external id, or the reverse, and only
     * workspace-service can match the two.
     */
    private Future<Void> leave(Identity user, ChannelRef chat) {
        Future<Scope> named = rooms.values().stream()
                .filter(room -> room.isNamed(chat))
                .findFirst()
                .map(room -> Future.succeededFuture(room.scope()))
                .orElseGet(() -> portal.open(user.caller(), chat));
        return named.compose(scope ->
                session.call(() -> Optional.ofNullable(rooms.remove(scope)).ifPresent(portal.hub()::remove)));
    }

    private void join(Room room) {
        if (rooms.size() >= MAX_ROOMS && !rooms.containsKey(room.scope())) {
            throw Reason.TOO_LARGE.because("A connection may be in " + MAX_ROOMS + " rooms at most.");
        }
        if (!closed) {
            // Replace any existing listener, which may be about to close because of a ban that has since been lifted.
            Optional.ofNullable(rooms.put(room.scope(), room)).ifPresent(portal.hub()::remove);
            portal.hub().add(room);
        }
    }

    /** Disconnects the client. The session stays open briefly, so that a polling client can fetch its last packets. */
    private void disconnect() {
        session.run(() -> {
            identity = null;
            releaseConnection.run();
            rooms.values().forEach(portal.hub()::remove);
            rooms.clear();
            cancelDeadline.run();
            cancelDeadline = portal.after(Duration.ofSeconds(5), session::close);
            session.send(DISCONNECT);
        });
    }

    private static ErrorBody.Detail detail(Throwable failure) {
        return (failure instanceof ApiException refusal ? refusal : ApiException.bug())
                .body()
                .error();
    }
}
