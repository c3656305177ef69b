package dev.gatehouse.client;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.ErrorBody;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.MembershipQuery;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.ProfileQuery;
import dev.gatehouse.contract.internal.SettledWatermark;
import dev.gatehouse.contract.internal.UpgradeStatus;
import dev.gatehouse.contract.internal.UserProfile;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.kit.rest.Success;
import io.quarkus.rest.client.reactive.ClientExceptionMapper;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** workspace-service's {@code /internal} routes. A refusal arrives as the {@link ApiException} thrown there. */
@Path("/internal")
@RegisterRestClient(configKey = "workspace-service")
@RegisterProvider(InternalHeaders.class)
public interface WorkspaceApi {

    /** With {@code nowait}, it has no success where it would wait for a lock. The first release always waits, and answers null. */
    @POST
    @Path("/profiles/record-many")
    @Nullable
    Success record(@RestQuery boolean nowait, List<Caller> callers);

    @POST
    @Path("/profiles/lookup")
    List<UserProfile> profiles(ProfileQuery query);

    @POST
    @Path("/access/authorize")
    AccessAnswer authorize(AccessQuestion question);

    @POST
    @Path("/access/channel")
    ChannelAnswer authorizeInChannel(ChannelQuestion question);

    @POST
    @Path("/access/platform-admin")
    void requirePlatformAdmin(Actor actor);

    @POST
    @Path("/access/not-banned")
    void requireNotPlatformBanned(Actor actor);

    /** The workspace, if the actor is in it already. Refused with {@code not_a_member} if they are not. */
    @POST
    @Path("/admission/membership")
    WorkspaceView membership(MembershipQuery query);

    @POST
    @Path("/admission/preview")
    WorkspaceView preview(InviteTerms invite);

    @POST
    @Path("/admission/join")
    Outcome join(JoinCommand command);

    /** For different users of one invite. */
    @POST
    @Path("/admission/join-many")
    List<Outcome> joinMany(List<JoinCommand> commands);

    @POST
    @Path("/restrictions/impose")
    Outcome impose(ImposeCommand command);

    @POST
    @Path("/restrictions/lift")
    Outcome lift(LiftCommand command);

    /** The command's outcome. One that has not arrived yet is cancelled by this call. */
    @POST
    @Path("/commands/{id}/resolve")
    Outcome resolve(@RestPath String id);

    @POST
    @Path("/commands/horizon")
    void advance(SettledWatermark watermark);

    /** A page of the sanctions in force, in the order of their ids. Empty after the last. */
    @POST
    @Path("/restrictions/list")
    List<Restriction> restrictions(Restriction.After position);

    /** The first release lacks this route, which is a 503 like any doubt. */
    @POST
    @Path("/upgrade")
    UpgradeStatus upgrade();

    @ClientExceptionMapper
    static RuntimeException toException(Response response) {
        // A 401 here is about the services' credential, and a missing route about their versions: never the user's
        // fault.
        if (response.getStatus() < 500 && response.getStatus() != 401) {
            ApiException refusal = response.readEntity(ErrorBody.class).error().toException();
            if (refusal.reason() != Reason.ROUTE_NOT_FOUND) {
                return refusal;
            }
        }
        return new IllegalStateException("workspace-service answered " + response.getStatus());
    }
}
