package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceApi;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.sanction.SanctionKind;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Imposes one batch of an import's bans, each with its own reason and end. The import learns the outcome from the CDI event {@link Decided}. */
@Singleton
public class ImportedBans {
    private final PendingSanctions pending;
    private final Commands commands;
    private final SanctionSettlement settlement;
    private final Clock clock;

    ImportedBans(PendingSanctions pending, Commands commands, SanctionSettlement settlement, Clock clock) {
        this.pending = pending;
        this.commands = commands;
        this.settlement = settlement;
        this.clock = clock;
    }

    public record Ban(
            UserId user, @Nullable String reason, @Nullable Instant end) {}

    /** Reserves the bans in the caller's transaction. Returns empty if another command is pending for one of the users. */
    public Optional<ImposeCommand> reserve(Moderator moderator, String importId, List<Ban> bans) {
        Instant now = clock.instant();
        UserId author = moderator.actor().id();
        List<Sanction> sanctions = bans.stream()
                .map(ban -> new Sanction(
                        SanctionId.next(),
                        moderator.scope(),
                        SanctionKind.BAN,
                        ban.user(),
                        author,
                        ban.reason(),
                        null,
                        false,
                        now,
                        ban.end(),
                        null,
                        importId,
                        null))
                .toList();
        return Optional.of(Reservation.toImpose(
                        moderator,
                        sanctions,
                        SanctionOptions.of(SanctionKind.BAN, null).allowingNonMember(true)))
                .filter(pending::tryReserve)
                .map(Reservation::command);
    }

    /** Decides and settles a command whose reservation has been committed. If this throws, the sweeper settles it. */
    public void carryOut(ImposeCommand command) {
        settlement.settle(command.id(), commands.decideAlone(command, WorkspaceApi::impose));
    }
}
