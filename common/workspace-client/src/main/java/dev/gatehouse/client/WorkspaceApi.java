package dev.gatehouse.client;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.ErrorBody;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.AccessResult;
import dev.gatehouse.contract.internal.AuditDetail;
import dev.gatehouse.contract.internal.BanPreview;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Deleted;
import dev.gatehouse.contract.internal.EraseCommand;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.InviteUndo;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.MembershipQuery;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.ProfileQuery;
import dev.gatehouse.contract.internal.RemoveCommand;
import dev.gatehouse.contract.internal.SanctionSearch;
import dev.gatehouse.contract.internal.SettledWatermark;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.internal.UserProfile;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.contract.review.AppealScope;
import dev.gatehouse.contract.review.Deciders;
import dev.gatehouse.contract.review.LiftQuestion;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.contract.review.ReportAnswer;
import dev.gatehouse.contract.review.ReportQuestion;
import dev.gatehouse.contract.review.UserInWorkspace;
import dev.gatehouse.contract.review.UserStanding;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.paging.Stretch;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.rest.UserRequest;
import dev.gatehouse.kit.userdata.ExportPage;
import io.quarkus.rest.client.reactive.ClientExceptionMapper;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/**
 * workspace-service's {@code /internal} routes. A refusal arrives as the {@link ApiException} thrown there.
 *
 * <p>A route that takes a list of commands may leave some undecided, to be sent again. If they are {@code shared} among
 * several workspaces, it waits for no lock, and may leave them all.
 */
@Path("/internal")
@RegisterRestClient(configKey = "workspace-service")
@RegisterProvider(InternalHeaders.class)
public interface WorkspaceApi {

    /** Stores profiles. Answers {@code success: false} instead of waiting for a lock. */
    @POST
    @Path("/profiles/record")
    Success record(List<Caller> callers);

    @POST
    @Path("/profiles/lookup")
    List<UserProfile> profiles(ProfileQuery query);

    @POST
    @Path("/access/authorize")
    List<AccessResult<AccessAnswer>> authorize(List<AccessQuestion> questions);

    @POST
    @Path("/access/channel")
    List<AccessResult<ChannelAnswer>> authorizeInChannels(List<ChannelQuestion> questions);

    @POST
    @Path("/access/platform-admin")
    void requirePlatformAdmin(Actor actor);

    @POST
    @Path("/access/not-banned")
    void requireNotPlatformBanned(Actor actor);

    @POST
    @Path("/access/not-erased")
    void requireNotErased(Actor actor);

    /** Checks the right to erase users, which either platform role has. */
    @POST
    @Path("/erasures/authorize")
    Success authorizeErasure(Actor actor);

    @POST
    @Path("/erasures/begin")
    Outcome erase(EraseCommand command);

    @POST
    @Path("/erasures/list")
    List<Erasure> erasures(Erasure.After position);

    @POST
    @Path("/user-data/erase")
    Success finishErasure(Erasure erasure);

    @POST
    @Path("/user-data/export")
    List<ExportPage> export(ExportQuery query);

    /** Returns the workspace if the actor is already a member, and otherwise refuses with {@code not_a_member}. */
    @POST
    @Path("/admission/membership")
    WorkspaceView membership(MembershipQuery query);

    @POST
    @Path("/admission/preview")
    WorkspaceView preview(InviteTerms invite);

    /** Returns the invites whose creators may no longer make them. */
    @POST
    @Path("/admission/orphans")
    Set<InviteId> orphans(List<InviteTerms> invites);

    @POST
    @Path("/admission/join")
    List<Decided> join(@RestQuery boolean shared, List<JoinCommand> commands);

    @POST
    @Path("/restrictions/impose")
    List<Decided> impose(@RestQuery boolean shared, List<ImposeCommand> commands);

    @POST
    @Path("/restrictions/preview")
    BanPreview.Result previewBans(BanPreview preview);

    @POST
    @Path("/restrictions/lift")
    List<Decided> lift(@RestQuery boolean shared, List<LiftCommand> commands);

    @POST
    @Path("/restrictions/update")
    Outcome update(UpdateCommand command);

    @POST
    @Path("/restrictions/search")
    Stretch<SanctionId> searchSanctions(SanctionSearch search);

    @POST
    @Path("/raids/undo")
    InviteUndo.Batch undoInvite(InviteUndo undo);

    @POST
    @Path("/members/remove")
    Outcome remove(RemoveCommand command);

    /** Returns the actor's rank if they may take the action.  */
    @POST
    @Path("/review/rank")
    Rank rankOf(AccessQuestion question);

    /** Leaves out the users whose workspaces are gone. */
    @POST
    @Path("/review/standings")
    List<UserStanding> standings(List<UserInWorkspace> users);

    @POST
    @Path("/review/report")
    ReportAnswer authorizeReport(ReportQuestion question);

    @POST
    @Path("/review/appeal-scope")
    AppealScope appealScope(MembershipQuery query);

    @POST
    @Path("/review/liftable")
    List<SanctionId> liftable(LiftQuestion question);

    @POST
    @Path("/review/deciders")
    Deciders deciders(PenaltyRef penalty);

    /** Returns the workspaces that a user is or was a member of. */
    @POST
    @Path("/members/workspaces")
    List<WorkspaceId> workspacesOf(UserRequest user);

    /** Returns those of the details that exist. */
    @POST
    @Path("/members/audit-details")
    List<AuditDetail> auditDetails(List<String> ids);

    /** Returns the command's outcome. If the command has not arrived yet, this call cancels it. */
    @POST
    @Path("/commands/{id}/resolve")
    Outcome resolve(@RestPath String id);

    @POST
    @Path("/commands/watermark")
    void advance(SettledWatermark watermark);

    /** Returns a page of the deletions that the service has not confirmed. */
    @POST
    @Path("/deletions/{reader}/unconfirmed")
    Deleted deletions(@RestPath String reader);

    @POST
    @Path("/deletions/{reader}/confirm")
    void confirmDeletions(@RestPath String reader, Deleted deleted);

    /** Returns a page of the restrictions in force, ordered by id. An empty page marks the end. */
    @POST
    @Path("/restrictions/list")
    List<Restriction> restrictions(Restriction.After position);

    @ClientExceptionMapper
    static RuntimeException toException(Response response) {
        if (response.getStatus() == 401
                && response.hasEntity()
                && ApiException.tellsOfErasedToken(response.readEntity(String.class))) {
            return ApiException.erasedToken();
        }
        // Any other 401 means a wrong internal secret. That is not the user's fault, so it becomes a 503.
        if (response.getStatus() < 500 && response.getStatus() != 401) {
            return response.readEntity(ErrorBody.class).error().toException();
        }
        return new IllegalStateException("The service answered " + response.getStatus());
    }
}
