package dev.gatehouse.moderation.compat.portal;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.runtime.input.Fields;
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
    private final Moderators moderators;
    private final Sanctions sanctions;

    PortalResource(Moderators moderators, Sanctions sanctions) {
        this.moderators = moderators;
        this.sanctions = sanctions;
    }

    /** A request to ban. {@code duration} is in seconds, and 0 means permanent. */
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
        SanctionTarget target = SanctionTarget.of(request.userId(), request.reason());
        long seconds = Fields.between(
                "duration", requireNonNullElse(request.duration(), 0L), 0, Limits.PORTAL_BAN_DURATION.toSeconds());
        SanctionOptions options =
                SanctionOptions.of(SanctionKind.BAN, seconds == 0 ? null : Duration.ofSeconds(seconds));
        sanctions.impose(
                moderators.inChannel(caller, chatId, false), target, options.replacing(ImposeCommand.Replacing.ANY));
        return new Ok(true);
    }

    @POST
    @Path("/unban")
    public Ok unban(@Context Caller caller, @RestPath ChannelRef chatId, UnbanRequest request) {
        UserId user = Fields.required("user_id", request.userId());
        String reason = Fields.reason("reason", request.reason());
        try {
            sanctions.lift(moderators.toLiftInChannel(caller, chatId, false), SanctionKind.BAN, user, reason);
        } catch (ApiException e) {
            if (e.reason() != Reason.BAN_NOT_FOUND) {
                throw e;
            }
        }
        return new Ok(true);
    }
}
