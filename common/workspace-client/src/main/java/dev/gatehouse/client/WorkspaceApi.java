package dev.gatehouse.client;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.ErrorBody;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.AccessResult;
import dev.gatehouse.contract.internal.AuditDetail;
import dev.gatehouse.contract.internal.BanPreview;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.ChannelResult;
import dev.gatehouse.contract.internal.Decided;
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
import dev.gatehouse.contract.internal.UnbanCommand;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.internal.UpgradeStatus;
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
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.userdata.ExportPage;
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

    /**
     * Stores profiles. With {@code nowait}, answers {@code success: false} instead of waiting for a lock. The first
     * release ignores the flag, always waits, and answers null.
     */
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

    /** Answers questions that have no target, about any workspaces, in order. The first release lacks this route. */
    @POST
    @Path("/access/authorize-shared")
    List<AccessResult> authorizeShared(List<AccessQuestion> questions);

    @POST
    @Path("/access/channel")
    ChannelAnswer authorizeInChannel(ChannelQuestion question);

    /** Answers questions about any channels, in order. The first release lacks this route. */
    @POST
    @Path("/access/channel-shared")
    List<ChannelResult> authorizeInChannels(List<ChannelQuestion> questions);

    @POST
    @Path("/access/platform-admin")
    void requirePlatformAdmin(Actor actor);

    @POST
    @Path("/access/not-banned")
    void requireNotPlatformBanned(Actor actor);

    /** The first release lacks this route. */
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

    @POST
    @Path("/admission/join")
    Outcome join(JoinCommand command);

    /** Decides a batch of joins, which must be by different users and with the same invite. */
    @POST
    @Path("/admission/join-many")
    List<Outcome> joinMany(List<JoinCommand> commands);

    /** Decides those of the joins that can share a transaction, and leaves out the rest. The first release lacks this route. */
    @POST
    @Path("/admission/join-shared")
    List<Decided> joinShared(List<JoinCommand> commands);

    @POST
    @Path("/restrictions/impose")
    Outcome impose(ImposeCommand command);

    /** Decides those of the commands that can share a transaction, and leaves out the rest. The first release lacks this route. */
    @POST
    @Path("/restrictions/impose-shared")
    List<Decided> imposeShared(List<ImposeCommand> commands);

    @POST
    @Path("/restrictions/preview")
    BanPreview.Result previewBans(BanPreview preview);

    @POST
    @Path("/restrictions/lift")
    Outcome lift(LiftCommand command);

    @POST
    @Path("/restrictions/update")
    Outcome update(UpdateCommand command);

    @POST
    @Path("/restrictions/unban")
    Outcome unban(UnbanCommand command);

    @POST
    @Path("/restrictions/search")
    List<SanctionId> searchSanctions(SanctionSearch search);

    @POST
    @Path("/raids/undo")
    InviteUndo.Batch undoInvite(InviteUndo undo);

    @POST
    @Path("/members/remove")
    Outcome remove(RemoveCommand command);

    /** Returns the actor's rank if they may take the action. Every route under {@code /review} waits for an upgrade to finish. */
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

    /** Returns those of the details that exist. The first release lacks this route. */
    @POST
    @Path("/members/audit-details")
    List<AuditDetail> auditDetails(List<String> ids);

    /** Returns the command's outcome. If the command has not arrived yet, this call cancels it. */
    @POST
    @Path("/commands/{id}/resolve")
    Outcome resolve(@RestPath String id);

    @POST
    @Path("/commands/horizon")
    void advance(SettledWatermark watermark);

    /** Returns a page of the restrictions in force, ordered by id. An empty page marks the end. */
    @POST
    @Path("/restrictions/list")
    List<Restriction> restrictions(Restriction.After position);

    /** Asks whether a rolling upgrade is in progress. The first release lacks this route. */
    @POST
    @Path("/upgrade")
    UpgradeStatus upgrade();

    @ClientExceptionMapper
    static RuntimeException toException(Response response) {
        if (response.getStatus() == 401
                && response.hasEntity()
                && ApiException.tellsOfErasedToken(response.readEntity(String.class))) {
            return ApiException.erasedToken();
        }
        // Any other 401 means a wrong internal secret, and a missing route means an older release. Neither is the
        // user's fault,
        // so both become a 503.
        if (response.getStatus() < 500 && response.getStatus() != 401) {
            ApiException refusal = response.readEntity(ErrorBody.class).error().toException();
            return refusal.reason() == Reason.ROUTE_NOT_FOUND ? new RouteMissing() : refusal;
        }
        // The body of a 503 may be a proxy's, so it is not parsed.
        if (response.getStatus() == 503
                && response.hasEntity()
                && response.readEntity(String.class).contains(Reason.UPGRADE_IN_PROGRESS.wireName())) {
            return UpgradeStatus.unfinished();
        }
        return new IllegalStateException("The service answered " + response.getStatus());
    }
}
