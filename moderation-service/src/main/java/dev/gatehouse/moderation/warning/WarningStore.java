package dev.gatehouse.moderation.warning;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.WarningEvent;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.audit.AuditLog;
import dev.gatehouse.moderation.review.Reviewer;
import dev.gatehouse.moderation.review.Reviewers;
import dev.gatehouse.moderation.sanction.Explanation;
import dev.gatehouse.moderation.sanction.Penalty;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes warnings, each with its audit entry and event. Callers check rights. */
@Singleton
public class WarningStore {
    private final WarningRepository warnings;
    private final AuditLog audit;
    private final Outbox outbox;
    private final Clock clock;

    WarningStore(WarningRepository warnings, AuditLog audit, Outbox outbox, Clock clock) {
        this.warnings = warnings;
        this.audit = audit;
        this.outbox = outbox;
        this.clock = clock;
    }

    public List<Penalty> byIds(List<SanctionId> ids) {
        return warnings.byIds(ids).stream().map(Warning::asPenalty).toList();
    }

    /** Returns up to {@code rows} of the user's warnings with ids below {@code below}, newest first. */
    public List<Penalty> ofUser(UserId user, String below, int rows) {
        return warnings.ofUser(user, below, rows).stream()
                .map(Warning::asPenalty)
                .toList();
    }

    @Transactional
    public WarningEvent add(Reviewer author, UserId user, WarningTerms terms, Rank reviewerRank) {
        Instant now = clock.instant();
        Reviewers.requireRoom(warnings.countUnexpired(author.workspace(), user, now), "warnings");
        Explanation grounds = terms.grounds();
        WarningEvent created = new WarningEvent(
                author.workspace(),
                SanctionId.next(),
                user,
                grounds.statement(),
                grounds.category(),
                grounds.automated(),
                now,
                terms.length().endFrom(now),
                author.id(),
                terms.reason(),
                reviewerRank);
        warnings.persist(new Warning(created));
        audit.append(WarningEntry.of(Ulids.next(), AuditAction.WARN_USER, created, null));
        outbox.append(EventType.WARNING_CREATED, author.workspace(), created);
        return created;
    }

    /** Returns false, and changes nothing, if the warning has lapsed or been removed. */
    @Transactional
    public boolean remove(UserId actor, SanctionId id, Rank reviewerRank, @Nullable String note) {
        Instant now = clock.instant();
        Warning warning = warnings.findById(id.value(), LockModeType.PESSIMISTIC_WRITE);
        if (warning == null || !warning.asPenalty().isActiveAt(now)) {
            return false;
        }
        warning.remove(now);
        WarningEvent removed = warning.event(actor, reviewerRank);
        audit.append(WarningEntry.of(Ulids.next(), AuditAction.REMOVE_WARNING, removed, note));
        outbox.append(EventType.WARNING_REMOVED, removed.workspaceId(), removed);
        return true;
    }
}
