package dev.gatehouse.moderation.banimport;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.moderation.banfile.BanRow;
import dev.gatehouse.moderation.banfile.Skip;
import dev.gatehouse.moderation.banfile.Skipped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Adds up what an import's rows have come to. A dry run and a real one count alike, through this class. */
final class Progress {
    private final Skipped skipped;
    private long banned;
    private long matchedMembers;

    Progress(Counts soFar) {
        skipped = new Skipped(soFar.tally());
        banned = soFar.banned();
        matchedMembers = soFar.matchedMembers();
    }

    record Counts(long banned, long matchedMembers, Skipped.Tally tally) {}

    void skipExpired() {
        skipped.count(Skip.EXPIRED);
    }

    void skipAppealed(BanRow row) {
        skipped.report(
                Skip.APPEAL_GRANTED,
                row.line(),
                "This user has won an appeal against a ban here. Ban them by hand if there is a new cause.");
    }

    void skipBannedForLess(BanRow row) {
        skipped.report(
                Skip.SHORTER_BAN,
                row.line(),
                "This user has a ban that ends sooner than this row's. Lengthen it, or lift it and import the file again.");
    }

    void refuse(BanRow row, Reason why) {
        if (why == Reason.ALREADY_BANNED) {
            skipped.count(why);
            return;
        }
        skipped.report(
                why,
                row.line(),
                switch (why) {
                    case SELF_TARGET -> "The id is your own.";
                    case MALFORMED_ID ->
                        "The id names no known user, and has a space or an invisible character at either end, or a control character.";
                    case TARGET_OUTRANKS -> "This user ranks as high as you, or higher.";
                    case LAST_OWNER -> "This user is the workspace's last owner.";
                    case QUOTA_EXCEEDED ->
                        "The workspace, or the author, has reached the quota of bans on people who were never members. Ask the operator to raise it.";
                    default -> "This user cannot be banned.";
                });
    }

    /** Counts a batch that workspace-service has decided. */
    void add(List<BanRow> batch, Outcome outcome) {
        Map<UserId, Reason> refused = outcome.failures().stream()
                .collect(Collectors.toMap(
                        Outcome.Failure::userId, failure -> failure.refusal().reason()));
        for (BanRow row : batch) {
            Optional.ofNullable(refused.get(row.userId())).ifPresentOrElse(why -> refuse(row, why), () -> banned++);
        }
        matchedMembers += outcome.members();
    }

    Counts counts() {
        return new Counts(banned, matchedMembers, skipped.tally());
    }
}
