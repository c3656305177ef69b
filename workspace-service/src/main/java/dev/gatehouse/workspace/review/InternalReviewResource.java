package dev.gatehouse.workspace.review;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.MembershipQuery;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.AppealScope;
import dev.gatehouse.contract.review.Deciders;
import dev.gatehouse.contract.review.LiftQuestion;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.contract.review.ReportAnswer;
import dev.gatehouse.contract.review.ReportQuestion;
import dev.gatehouse.contract.review.UserInWorkspace;
import dev.gatehouse.contract.review.UserStanding;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;

@Internal
@Path("/internal/review")
public class InternalReviewResource {
    private final Access access;
    private final StandingReader standings;
    private final ReportRights reports;
    private final AppealRights appeals;

    InternalReviewResource(Access access, StandingReader standings, ReportRights reports, AppealRights appeals) {
        this.access = access;
        this.standings = standings;
        this.reports = reports;
        this.appeals = appeals;
    }

    @POST
    @Path("/rank")
    public Rank rank(AccessQuestion question) {
        return access.require(question.actor(), question.workspaceId(), question.action())
                .rank();
    }

    @POST
    @Path("/standings")
    public List<UserStanding> standings(List<UserInWorkspace> users) {
        return standings
                .withWorkspaces(users.stream()
                        .map(user -> new StandingReader.Question(Subject.other(user.userId()), user.workspaceId()))
                        .toList())
                .stream()
                .flatMap(Optional::stream)
                .map(found -> {
                    Standing user = found.standing();
                    return new UserStanding(
                            new UserInWorkspace(user.workspace(), user.userId()),
                            found.name(),
                            user.rank(),
                            user.isMember(),
                            user.everMember());
                })
                .toList();
    }

    @POST
    @Path("/report")
    public ReportAnswer report(ReportQuestion question) {
        return reports.authorize(question);
    }

    @POST
    @Path("/appeal-scope")
    public AppealScope appealScope(MembershipQuery query) {
        return appeals.scope(query.actor(), query.workspaceId());
    }

    @POST
    @Path("/liftable")
    public List<SanctionId> liftable(LiftQuestion question) {
        return appeals.liftable(question);
    }

    @POST
    @Path("/deciders")
    public Deciders deciders(PenaltyRef penalty) {
        return appeals.deciders(penalty);
    }
}
