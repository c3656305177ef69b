package dev.gatehouse.moderation.review;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.UserInWorkspace;
import dev.gatehouse.contract.review.UserStanding;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks workspace-service for ranks, which are never cached. */
@Singleton
public class Reviewers {
    private final WorkspaceService workspaces;

    Reviewers(WorkspaceService workspaces) {
        this.workspaces = workspaces;
    }

    public Reviewer require(Caller caller, WorkspaceId workspace, Action action) {
        return new Reviewer(
                caller.actor(),
                workspace,
                workspaces.call(api -> api.rankOf(new AccessQuestion(caller.actor(), workspace, action, null))));
    }

    /** Throws unless the user is a present or former member below the reviewer. Returns the lowest rank that is above theirs. */
    public Rank requireOutranks(Reviewer reviewer, UserId user) {
        if (user.equals(reviewer.id())) {
            throw Reason.SELF_TARGET.because("user_id is your own. Name someone else.");
        }
        UserStanding subject = standingOf(reviewer.workspace(), user);
        if (!subject.everMember()) {
            throw user.neverAMember();
        }
        if (subject.rank().isAtLeast(reviewer.rank())) {
            throw Reason.TARGET_OUTRANKS.because("user_id ranks as high as you, or higher.");
        }
        return subject.rank().reviewer();
    }

    /** Throws if a user who has that many warnings or notes may get no more. */
    public static void requireRoom(long existing, String what) {
        if (existing >= Limits.REMARKS_PER_USER) {
            throw Reason.QUOTA_EXCEEDED.because(
                    "A workspace keeps at most " + Limits.REMARKS_PER_USER + " " + what + " about one user.");
        }
    }

    public UserStanding standingOf(WorkspaceId workspace, UserId user) {
        return standingsOf(Stream.of(new UserInWorkspace(workspace, user))).values().stream()
                .findAny()
                .orElseThrow(ApiException::workspaceNotFound);
    }

    /** Leaves out the users whose workspaces are gone. */
    public Map<UserInWorkspace, UserStanding> standingsOf(Stream<UserInWorkspace> users) {
        List<UserInWorkspace> asked = users.distinct().toList();
        return workspaces.call(api -> api.standings(asked)).stream()
                .collect(Collectors.toMap(UserStanding::who, Function.identity()));
    }
}
