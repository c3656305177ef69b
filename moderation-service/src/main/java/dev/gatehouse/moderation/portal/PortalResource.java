package dev.gatehouse.moderation.portal;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.common.Limits;
import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.ChannelRef;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.rest.Fields;
import dev.gatehouse.common.rest.RequestBody;
import dev.gatehouse.moderation.sanction.Authorities;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.moderation.sanction.Terms;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/v1/portal/chats/{chatId}")
@Produces(MediaType.APPLICATION_JSON)
public class PortalResource {
    private final Authorities authorities;
    private final Sanctions sanctions;

    PortalResource(Authorities authorities, Sanctions sanctions) {
        this.authorities = authorities;
        this.sanctions = sanctions;
    }

    /** {@code duration} is in seconds, and 0 means for good. */
    public record BanRequest(
            @Nullable UserId userId,
            @Nullable Long duration,
            @Nullable String reason) implements RequestBody {}

    public record UnbanRequest(
            @Nullable UserId userId, @Nullable String reason) implements RequestBody {}

    public record Ok(boolean ok) {}

    @POST
    @Path("/ban")
    public Ok ban(@Context Caller caller, @RestPath ChannelRef chatId, BanRequest request) {
        UserId user = Fields.required("user_id", request.userId());
        long seconds = Fields.between(
                "duration", requireNonNullElse(request.duration(), 0L), 0, Limits.PORTAL_BAN_DURATION.toSeconds());
        Terms terms = Terms.of(SanctionKind.BAN, request.reason(), seconds == 0 ? null : Duration.ofSeconds(seconds));
        sanctions.impose(
                authorities.inChannel(caller, chatId, false), user, terms.replacing(ImposeCommand.Replacing.ANY));
        return new Ok(true);
    }

    @POST
    @Path("/unban")
    public Ok unban(@Context Caller caller, @RestPath ChannelRef chatId, UnbanRequest request) {
        UserId user = Fields.required("user_id", request.userId());
        String reason = Terms.text("reason", request.reason());
        try {
            sanctions.lift(authorities.toLiftInChannel(caller, chatId, false), SanctionKind.BAN, user, reason);
        } catch (ApiException e) {
            if (e.reason() != Reason.BAN_NOT_FOUND) {
                throw e;
            }
        }
        return new Ok(true);
    }
}
