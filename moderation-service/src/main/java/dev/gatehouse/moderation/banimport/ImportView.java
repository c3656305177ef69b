package dev.gatehouse.moderation.banimport;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatehouse.contract.error.FileColumn;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.moderation.banfile.BanList;
import dev.gatehouse.moderation.banfile.Skipped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The API's import object. Only the answer to the upload has {@code sample} and {@code columns}, which are never stored.
 *
 * @param id a dry run has one too, which names nothing that is stored
 */
record ImportView(
        String id,
        Status status,
        @Nullable Boolean dryRun,
        @Nullable String stopReason,
        BanList.Format format,
        @Nullable String charset,
        long rows,
        long banned,
        long matchedMembers,
        Map<String, Long> skipped,
        List<Skipped.Problem> problems,
        @Nullable List<SampleRow> sample,
        @Nullable List<FileColumn> columns,
        UserId createdBy,
        Instant createdAt,
        @Nullable Instant finishedAt,
        @Nullable Instant undoneAt) {
    enum Status implements WireEnum {
        RUNNING,
        DONE,
        STOPPED
    }

    /** A missing reason or end is sent as null, so that a reader sees how each row was understood. */
    @JsonInclude(JsonInclude.Include.ALWAYS)
    record SampleRow(
            UserId userId,
            @Nullable String reason,
            @Nullable Instant expiresAt) {}

    /** Returns an import that is about to start, or the result of a dry run. */
    static ImportView of(BanList list, Progress.Counts counts, boolean dryRun, UserId author, Instant now) {
        return new ImportView(
                Ulids.next(),
                dryRun ? Status.DONE : Status.RUNNING,
                dryRun ? Boolean.TRUE : null,
                null,
                list.format(),
                list.charset(),
                list.rows(),
                counts.banned(),
                counts.matchedMembers(),
                counts.tally().skipped(),
                counts.tally().problems(),
                null,
                null,
                author,
                now,
                dryRun ? now : null,
                null);
    }

    Progress.Counts counts() {
        return new Progress.Counts(banned, matchedMembers, new Skipped.Tally(skipped, problems));
    }

    ImportView showing(BanList list) {
        return new ImportView(
                id,
                status,
                dryRun,
                stopReason,
                format,
                charset,
                rows,
                banned,
                matchedMembers,
                skipped,
                problems,
                list.sample().stream()
                        .map(row -> new SampleRow(row.userId(), row.reason(), row.expiresAt()))
                        .toList(),
                list.columns(),
                createdBy,
                createdAt,
                finishedAt,
                undoneAt);
    }
}
