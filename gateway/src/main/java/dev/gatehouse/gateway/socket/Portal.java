package dev.gatehouse.gateway.socket;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.KickCommand;
import dev.gatehouse.contract.internal.ListenRequest;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.gateway.auth.Tokens;
import dev.gatehouse.gateway.limit.LiveConnections;
import dev.gatehouse.gateway.limit.RateLimits;
import dev.gatehouse.gateway.live.Hub;
import dev.gatehouse.gateway.proxy.ServiceCalls;
import dev.gatehouse.gateway.routing.RequestPath;
import dev.gatehouse.gateway.routing.RouteTable;
import dev.gatehouse.runtime.input.Fields;
import dev.gatehouse.runtime.input.JsonBodies;
import dev.gatehouse.runtime.json.Json;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a {@link PortalSocket} access to the rest of the gateway and to the services. */
@Singleton
class Portal {
    private final Tokens tokens;
    private final ServiceCalls services;
    private final RouteTable routes;
    private final Hub hub;
    private final RateLimits limits;
    private final LiveConnections connections;
    private final JsonBodies bodies;
    private final Json json;
    private final Vertx vertx;
    private final Clock clock;

    Portal(
            Tokens tokens,
            ServiceCalls services,
            RouteTable routes,
            Hub hub,
            RateLimits limits,
            LiveConnections connections,
            ObjectMapper mapper,
            Json json,
            Vertx vertx,
            Clock clock) {
        this.tokens = tokens;
        this.services = services;
        this.routes = routes;
        this.hub = hub;
        this.limits = limits;
        this.connections = connections;
        this.bodies = new JsonBodies(mapper);
        this.json = json;
        this.vertx = vertx;
        this.clock = clock;
    }

    /** The payload of every event that a client sends. Only a kick has more than {@code chat_id}, which it passes on to the ban route. */
    record Command(
            @Nullable ChannelRef chatId,
            @Nullable UserId userId,
            @Nullable Boolean ban,
            @Nullable Long duration,
            @Nullable String reason,
            @Nullable Long durationHours,
            @Nullable Long durationSeconds,
            @Nullable Long expiresInHours,
            @Nullable Instant expiresAt,
            @Nullable String statement,
            @Nullable Category category,
            @Nullable Boolean automated) {
        ChannelRef chat() {
            ChannelRef chat = Fields.required("chat_id", chatId);
            Fields.atMost("chat_id", chat.value(), Limits.ID_CHARACTERS);
            return chat;
        }
    }

    Hub hub() {
        return hub;
    }

    Instant now() {
        return clock.instant();
    }

    Json json() {
        return json;
    }

    Runnable claimConnection(Caller caller) {
        return connections.claim(caller);
    }

    void countAddress(String address) {
        limits.countAddress(address);
    }

    Command read(Caller caller, JsonNode payload) {
        limits.count(caller);
        if (!payload.isObject()) {
            throw Reason.INVALID_JSON.because("The payload must be a JSON object.");
        }
        return bodies.bind(payload, Command.class);
    }

    Future<Caller> connect(String token) {
        return tokens.verify(token).compose(caller -> {
            limits.count(caller);
            return open(caller, null).map(caller);
        });
    }

    Future<Scope> open(Caller caller, @Nullable ChannelRef chat) {
        return services.internal("/internal/live/open", new ListenRequest(caller, null, chat), Scope.class);
    }

    Future<Void> kick(Caller caller, String token, Command command, JsonNode payload) {
        KickCommand kick =
                new KickCommand(caller.actor(), command.chat(), Fields.required("user_id", command.userId()));
        Supplier<Future<Void>> sendKick = () ->
                services.internal("/internal/live/kick", kick, JsonNode.class).mapEmpty();
        if (!Boolean.TRUE.equals(command.ban())) {
            return sendKick.get();
        }
        RequestPath path =
                new RequestPath(List.of("v1", "portal", "chats", command.chat().value(), "ban"));
        routes.at(path).get(0).fields().checkBody(Buffer.buffer(payload.toString()), null);
        // The ban itself removes the user. The kick only notifies the room, so its failure is ignored.
        return services.moderate(path.encoded(null), token, command)
                .compose(banned -> sendKick.get().otherwiseEmpty());
    }

    /** Schedules the action, and returns a handle that cancels it. */
    Runnable at(Instant time, Runnable action) {
        long timer = vertx.setTimer(
                Math.max(1, Duration.between(clock.instant(), time).toMillis()), id -> action.run());
        return () -> vertx.cancelTimer(timer);
    }

    Runnable after(Duration delay, Runnable action) {
        return at(clock.instant().plus(delay), action);
    }
}
