package dev.gatehouse.moderation.compat.portal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.sanction.Length;
import dev.gatehouse.moderation.sanction.LiftNote;
import dev.gatehouse.moderation.sanction.Liftings;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionFields;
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
    private final Liftings liftings;

    PortalResource(Moderators moderators, Sanctions sanctions, Liftings liftings) {
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.liftings = liftings;
    }

    /** A request to ban. {@code duration} is in seconds, and 0 means permanent. */
    public record BanRequest(
            @Nullable UserId userId,
            @Nullable Long duration,
            @Nullable String reason,
            @JsonUnwrapped SanctionFields fields)
            implements RequestBody {
        @Nullable
        Length length() {
            Length other = fields.length(Limits.PORTAL_BAN_DURATION);
            if (duration == null) {
                return other;
            }
            if (other != null) {
                throw ApiException.invalidField("duration", "cannot be sent together with another length");
            }
            Fields.between("duration", duration, 0, Limits.PORTAL_BAN_DURATION.toSeconds());
            return duration == 0 ? null : new Length.Lasting(Duration.ofSeconds(duration));
        }
    }

    public record UnbanRequest(
            @Nullable UserId userId, @Nullable String reason) implements RequestBody {}

    public record Ok(boolean ok) {}

    @POST
    @Path("/ban")
    public Ok ban(
            @Context Caller caller, @Context Idempotency idempotency, @RestPath ChannelRef chatId, BanRequest request) {
        SanctionTarget target = SanctionTarget.of(request.userId(), request.reason());
        SanctionOptions options = SanctionOptions.of(SanctionKind.BAN, request.length())
                .explainedBy(request.fields().explanation());
        sanctions.impose(
                moderators.inChannel(caller, chatId, false),
                target,
                options.replacing(ImposeCommand.Replacing.ANY),
                idempotency.keyFor(request));
        return new Ok(true);
    }

    @POST
    @Path("/unban")
    public Ok unban(@Context Caller caller, @RestPath ChannelRef chatId, UnbanRequest request) {
        UserId user = Fields.required("user_id", request.userId());
        LiftNote note = LiftNote.of(request.reason(), true);
        try {
            liftings.lift(moderators.toLiftInChannel(caller, chatId, false), SanctionKind.BAN, user, note);
        } catch (ApiException e) {
            if (e.reason() != Reason.BAN_NOT_FOUND) {
                throw e;
            }
        }
        return new Ok(true);
    }
}
