package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.client.Settlement;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SanctionCommand;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.audit.AuditLog;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The last step of imposing, changing or lifting a sanction: writes the sanction, its audit entry and its event in one transaction. */
@Singleton
class SanctionSettlement implements Settlement {

    private final PendingSanctions pending;
    private final SanctionStore store;
    private final AuditLog audit;
    private final Outbox outbox;
    private final Clock clock;
    private final PendingDecisions decisions;
    private final Event<Decision> decided;
    private final Event<Decided> settled;

    SanctionSettlement(
            PendingSanctions pending,
            SanctionStore store,
            AuditLog audit,
            Outbox outbox,
            Clock clock,
            PendingDecisions decisions,
            Event<Decision> decided,
            Event<Decided> settled) {
        this.settled = settled;
        this.pending = pending;
        this.store = store;
        this.audit = audit;
        this.outbox = outbox;
        this.clock = clock;
        this.decisions = decisions;
        this.decided = decided;
    }

    /**
     * Settles any command, and then fires it as a CDI event for the features that keep something of their own about it. Only this method
     * does that and knows decisions, so such a command is never batched.
     */
    @Override
    @Transactional
    public void settle(CommandId id, Outcome outcome) {
        Optional<Decision> decision = decisions.release(id);
        record(List.of(new Decided(id, outcome)));
        decision.filter(pendingOne -> pendingOne.standsAfter(outcome)).ifPresent(decided::fire);
        settled.fire(new Decided(id, outcome));
    }

    /** Settles commands that carry no decision and belong to no import. */
    @Transactional
    void settleAll(Map<? extends SanctionCommand, Outcome> outcomes) {
        record(outcomes.entrySet().stream()
                .map(command -> new Decided(command.getKey().id(), command.getValue()))
                .toList());
    }

    private void record(List<Decided> commands) {
        Map<CommandId, PendingChange> changes = pending.release(commands);
        boolean replaces = commands.stream()
                .anyMatch(command -> !command.outcome().replaced().isEmpty());
        boolean changesAmongOthers = changes.size() > 1
                && changes.values().stream().anyMatch(change -> change.operation() != PendingChange.Operation.IMPOSE);
        if (replaces || changesAmongOthers) {
            // Sanctions are locked before the event counter, as in the expiry job. The other order could deadlock.
            store.lockPredecessors(changes.values().stream()
                    .flatMap(change -> change.sanctions().stream())
                    .toList());
        }
        List<Sanction> imposed = new ArrayList<>();
        for (Decided command : commands) {
            PendingChange change = changes.get(command.id());
            if (change == null) {
                continue;
            }
            switch (change.operation()) {
                case IMPOSE -> {
                    recordEnded(
                            SanctionChange.REPLACED,
                            change.actor(),
                            command.outcome().replaced(),
                            null);
                    imposed.addAll(change.sanctions());
                }
                case UPDATE ->
                    change.sanctions()
                            .forEach(sanction ->
                                    recordUpdated(change.actor(), sanction.id(), requireNonNull(change.edit())));
                case LIFT ->
                    recordEnded(
                            SanctionChange.LIFTED,
                            change.actor(),
                            change.sanctions().stream().map(Sanction::id).toList(),
                            change.note());
            }
        }
        if (!imposed.isEmpty()) {
            recordImposed(imposed);
        }
    }

    /** Writes the sanctions, their audit entries and their events, in the caller's transaction. */
    void recordImposed(List<Sanction> sanctions) {
        // An older sanction that is still active here has run out, and the expiry job has not recorded that yet.
        recordEnded(SanctionChange.EXPIRED, UserId.SYSTEM, store.lockPredecessors(sanctions), null);

        List<SanctionEvents> imposed = sanctions.stream()
                .map(sanction -> new SanctionEvents(SanctionChange.IMPOSED, sanction.imposedBy(), List.of(sanction)))
                .toList();
        store.insert(sanctions);
        audit.append(imposed.stream()
                .flatMap(one -> one.auditEntries(null, Ulids::next).stream())
                .toList());
        outbox.append(imposed.stream().flatMap(one -> one.events().stream()).toList());
    }

    /** Changes the sanction, and writes its audit entry and event, in the caller's transaction. An edit that changes nothing writes nothing. */
    void recordUpdated(UserId actor, SanctionId id, SanctionEdit edit) {
        store.lockActive(id).ifPresent(old -> {
            Sanction current = edit.applyTo(old, actor);
            if (!current.equals(old)) {
                store.update(old, current, clock.instant());
                audit.append(List.of(SanctionEvents.updateEntry(Ulids.next(), actor, old, current)));
                outbox.append(new SanctionEvents(SanctionChange.UPDATED, actor, List.of(current)).events());
            }
        });
    }

    /** Ends the sanctions that are still active, and writes their audit entries and events, in the caller's transaction. */
    void recordEnded(SanctionChange change, UserId actor, List<SanctionId> ids, @Nullable LiftNote note) {
        SanctionEvents ended = new SanctionEvents(change, actor, store.markEnded(change, actor, ids, clock.instant()));
        audit.append(ended.auditEntries(note, Ulids::next));
        outbox.append(ended.events());
    }
}
