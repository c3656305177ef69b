package dev.gatehouse.moderation.banimport;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.contract.sanction.Until;
import dev.gatehouse.moderation.appeal.GrantedAppeals;
import dev.gatehouse.moderation.banfile.BanRow;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.Sanction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes out the rows that workspace-service need not judge, and counts them as skipped. */
@Singleton
class Screening {
    private final People people;
    private final GrantedAppeals appeals;
    private final ActiveSanctions active;
    private final Clock clock;

    Screening(People people, GrantedAppeals appeals, ActiveSanctions active, Clock clock) {
        this.people = people;
        this.appeals = appeals;
        this.active = active;
        this.clock = clock;
    }

    /** Screens a whole file when it arrives. */
    List<BanRow> usable(UserId author, List<BanRow> rows, Progress progress) {
        Set<UserId> malformed = Set.copyOf(people.malformed(rows.stream().map(BanRow::userId)));
        List<BanRow> usable = new ArrayList<>();
        for (BanRow row : rows) {
            if (row.userId().equals(author)) {
                progress.refuse(row, Reason.SELF_TARGET);
            } else if (malformed.contains(row.userId())) {
                progress.refuse(row, Reason.MALFORMED_ID);
            } else {
                usable.add(row);
            }
        }
        return usable;
    }

    /** Screens a batch when its turn comes, since an end may pass, or an appeal be granted, while an import runs. */
    List<BanRow> stillDue(WorkspaceId workspace, List<BanRow> batch, Progress progress) {
        List<UserId> users = batch.stream().map(BanRow::userId).toList();
        Set<UserId> appealed = appeals.winnersAmong(workspace, users);
        Map<UserId, Until> banned = active.findAll(Scope.of(workspace), SanctionKind.BAN, users).stream()
                .collect(Collectors.toMap(Sanction::userId, ban -> new Until(ban.expiresAt())));
        Instant now = clock.instant();
        List<BanRow> due = new ArrayList<>();
        for (BanRow row : batch) {
            if (!row.until().isInForceAt(now)) {
                progress.skipExpired();
            } else if (appealed.contains(row.userId())) {
                progress.skipAppealed(row);
            } else if (row.until().outlasts(banned.getOrDefault(row.userId(), row.until()))) {
                progress.skipBannedForLess(row);
            } else {
                due.add(row);
            }
        }
        return due;
    }
}
