package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.CommandBatcher;
import dev.gatehouse.client.Origin;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SanctionCommand;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A command for workspace-service, with the change that this service records if it is applied.
 *
 * @param claim set if the request has an idempotency key
 */
record Reservation<C extends SanctionCommand>(C command, PendingChange change, Receipt.@Nullable Claim claim) {
    /* A command with more targets gains little from a batch, and would delay the others in it. */
    private static final int MAX_TARGETS_TO_BATCH = 10;

    static Reservation<ImposeCommand> toImpose(Moderator moderator, List<Sanction> sanctions, SanctionOptions options) {
        return new Reservation<>(
                new ImposeCommand(
                        CommandId.next(),
                        moderator,
                        options.kind(),
                        sanctions.stream()
                                .map(sanction -> new ImposeCommand.Target(
                                        sanction.userId(), sanction.id(), sanction.expiresAt()))
                                .toList(),
                        options.hideMessages(),
                        options.allowNonMember(),
                        options.replacing()),
                new PendingChange(
                        PendingChange.Operation.IMPOSE, moderator.actor().id(), sanctions, null, null),
                null);
    }

    /** The sanctions must be of one kind. */
    static Reservation<LiftCommand> toLift(
            Moderator moderator, List<Sanction> sanctions, boolean restoreMembership, @Nullable LiftNote note) {
        return new Reservation<>(
                new LiftCommand(
                        CommandId.next(),
                        moderator,
                        sanctions.get(0).kind(),
                        sanctions.stream()
                                .map(sanction ->
                                        new LiftCommand.Target(sanction.userId(), sanction.id(), sanction.imposedBy()))
                                .toList(),
                        restoreMembership),
                new PendingChange(
                        PendingChange.Operation.LIFT, moderator.actor().id(), sanctions, note, null),
                null);
    }

    static Reservation<UpdateCommand> toUpdate(Moderator moderator, Sanction old, SanctionEdit edit) {
        return new Reservation<>(
                new UpdateCommand(
                        CommandId.next(),
                        moderator,
                        old.kind(),
                        old.userId(),
                        old.id(),
                        old.imposedBy(),
                        edit.until(),
                        edit.hideMessages()),
                new PendingChange(
                        PendingChange.Operation.UPDATE, moderator.actor().id(), List.of(old), null, edit),
                null);
    }

    Reservation<C> claiming(@Nullable IdempotencyKey key, Receipt receipt) {
        return key == null ? this : new Reservation<>(command, change, new Receipt.Claim(key, receipt));
    }

    CommandId id() {
        return command.id();
    }

    /**
     * Reserves, decides and settles the command. Returns empty, and does nothing, if another command is pending for one of
     * its users. Throws if the whole command is refused.
     */
    Optional<Outcome> tryRun(CommandBatcher<Scope, Reservation<C>, C> batcher) {
        Scope scope = command.moderator().scope();
        Origin origin = new Origin(command.moderator().actor(), scope.workspaceId());
        return (change.sanctions().size() > MAX_TARGETS_TO_BATCH
                        ? batcher.runAlone(origin, this)
                        : batcher.run(origin, scope, this))
                .map(Outcome::orThrow);
    }
}
