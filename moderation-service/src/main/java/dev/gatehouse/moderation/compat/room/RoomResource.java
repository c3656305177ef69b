package dev.gatehouse.moderation.compat.room;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.StreamedJson;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/blockStatus/room/{room}")
@Produces(MediaType.APPLICATION_JSON)
public class RoomResource {
    private static final String CLIENT_KEY = "IM-CLIENT-KEY";

    private final RoomBans bans;
    private final RoomSettings settings;
    private final ObjectMapper mapper;

    RoomResource(RoomBans bans, RoomSettings settings, ObjectMapper mapper) {
        this.bans = bans;
        this.settings = settings;
        this.mapper = mapper;
    }

    @POST
    @Path("/{blockee}")
    public RoomJson.Envelope<RoomJson.Status<UserId, ChannelRef>> ban(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestHeader(CLIENT_KEY) @Nullable String key,
            @RestPath ChannelRef room,
            @RestPath String blockee) {
        requireClientKey(key);
        return new RoomJson.Envelope<>(
                bans.ban(caller, room, Fields.user("blockee", blockee), idempotency.keyFor(null)));
    }

    @DELETE
    @Path("/{blockee}")
    public RoomJson.Envelope<RoomJson.Status<UserId, ChannelRef>> lift(
            @Context Caller caller,
            @RestHeader(CLIENT_KEY) @Nullable String key,
            @RestPath ChannelRef room,
            @RestPath String blockee) {
        requireClientKey(key);
        return new RoomJson.Envelope<>(bans.lift(caller, room, Fields.user("blockee", blockee)));
    }

    @GET
    public Response list(
            @Context Caller caller, @RestHeader(CLIENT_KEY) @Nullable String key, @RestPath ChannelRef room) {
        requireClientKey(key);
        return Response.ok(StreamedJson.of(
                        mapper, bans.list(caller, room), all -> new RoomJson.Envelope<>(new RoomJson.Listing(all))))
                .build();
    }

    private void requireClientKey(@Nullable String given) {
        if (settings.clientKey().filter(key -> Secrets.match(key, given)).isEmpty()) {
            throw Reason.INVALID_TOKEN.because(CLIENT_KEY + " is missing or wrong.");
        }
    }
}
