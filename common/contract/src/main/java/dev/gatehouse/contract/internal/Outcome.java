package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.ErrorBody;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.UserErased;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.contract.text.WireEnum;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The result of a command. An outcome never changes once it is recorded.
 *
 * @param role for a join, the member's role
 * @param workspace for a join, the workspace as the member sees it. This field is sent once and is not recorded
 * @param failures the targets that were refused
 * @param replaced the sanctions that the new ones replaced
 * @param strangers those who were sanctioned and have never been members
 * @param restored for a {@link LiftCommand}, the users who are members again
 * @param members how many of those who were sanctioned were members until then
 * @param erasure for an {@link EraseCommand}, the erasure that has begun, now or earlier
 */
public record Outcome(
        Status status,
        ErrorBody.@Nullable Detail refusal,
        @Nullable Role role,
        @Nullable WorkspaceView workspace,
        List<Failure> failures,
        List<SanctionId> replaced,
        List<UserId> strangers,
        List<UserId> restored,
        long members,
        @Nullable UserErased erasure) {
    public static final Outcome APPLIED = imposed(List.of(), List.of(), List.of(), 0);
    public static final Outcome CANCELLED = refused(
            Status.CANCELLED, Reason.UNAVAILABLE.because("The request took too long and was cancelled. Try again."));

    public enum Status implements WireEnum {
        APPLIED,
        /** The command was allowed, but had nothing to change. */
        UNCHANGED,
        REFUSED,
        /** The sweeper asked for the outcome before the command arrived. The command will never be applied. */
        CANCELLED
    }

    public record Failure(UserId userId, ErrorBody.Detail refusal) {
        public static Failure of(UserId user, ApiException refusal) {
            return new Failure(user, refusal.body().error());
        }
    }

    public static Outcome imposed(
            List<Failure> failures, List<SanctionId> replaced, List<UserId> strangers, long members) {
        return new Outcome(Status.APPLIED, null, null, null, failures, replaced, strangers, List.of(), members, null);
    }

    public static Outcome lifted(List<Failure> failures, List<UserId> restored) {
        return new Outcome(Status.APPLIED, null, null, null, failures, List.of(), List.of(), restored, 0, null);
    }

    public static Outcome joined(Status status, WorkspaceView workspace) {
        return new Outcome(
                status, null, workspace.role(), workspace, List.of(), List.of(), List.of(), List.of(), 0, null);
    }

    public static Outcome erased(UserErased erasure) {
        return new Outcome(Status.APPLIED, null, null, null, List.of(), List.of(), List.of(), List.of(), 0, erasure);
    }

    public static Outcome refused(ApiException refusal) {
        return refused(Status.REFUSED, refusal);
    }

    private static Outcome refused(Status status, ApiException refusal) {
        return new Outcome(
                status, refusal.body().error(), null, null, List.of(), List.of(), List.of(), List.of(), 0, null);
    }

    public Outcome orThrow() {
        if (refusal != null) {
            throw refusal.toException();
        }
        return this;
    }

    /** Returns why a command with one target did nothing, whether the command or its target was refused. */
    public Optional<ErrorBody.Detail> firstRefusal() {
        return Optional.ofNullable(refusal)
                .or(() -> failures.stream().findFirst().map(Failure::refusal));
    }

    /** The targets that were refused, while the command itself was not. */
    public Set<UserId> refusedTargets() {
        return failures.stream().map(Failure::userId).collect(Collectors.toSet());
    }

    public boolean applied() {
        return status == Status.APPLIED;
    }

    /** Returns the outcome to store. It omits the workspace's details, which must not outlive a deleted workspace. */
    public Outcome toStored() {
        return new Outcome(status, refusal, role, null, failures, replaced, strangers, restored, members, erasure);
    }
}
