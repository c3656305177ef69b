package dev.gatehouse.moderation.banfile;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.Until;
import dev.gatehouse.contract.text.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects a file's rows as text. They are interpreted at the end, since a late date can settle how an early one is meant. */
final class RawRows {
    private static final int SAMPLE_ROWS = 20;

    private final List<Raw> rows = new ArrayList<>();
    private final Skipped skipped = new Skipped();
    private final ReadOptions options;
    private final Columns columns;
    private final Instant now;
    private int count;

    RawRows(ReadOptions options, Instant now) {
        this.options = options;
        this.columns = new Columns(Choices.of(options));
        this.now = now;
    }

    /** A line of a file, and the number of its entry if it is JSON, which may have them all on one line. */
    record Place(int line, int entry) {
        Place(int line) {
            this(line, 0);
        }

        String describe(String problem) {
            return entry == 0 ? problem : "Entry " + entry + ": " + problem;
        }
    }

    private record Raw(Place place, UserId user, @Nullable String reason, String end) {}

    Columns columns() {
        return columns;
    }

    /** Adds a row whose id a program wrote. It may still have been through a spreadsheet. */
    void add(Place place, String id, String reason, String end) {
        IdCells.damage(id)
                .ifPresentOrElse(
                        problem -> refuse(place, Skip.MALFORMED_ID, problem), () -> addExact(place, id, reason, end));
    }

    /** Adds a row whose id is exactly as it was meant. */
    void addExact(Place place, String id, String reason, String end) {
        String prefix = requireNonNullElse(options.idPrefix(), "");
        // A list that was put together from two sources may have the prefix on some of its ids already.
        String whole = id.startsWith(prefix) && IdCells.endsWithSeparator(prefix) ? id : prefix + id;
        Optional<String> problem = IdCells.problem(id, whole);
        if (problem.isPresent()) {
            refuse(place, Skip.MALFORMED_ID, problem.get());
            return;
        }
        countRow();
        rows.add(new Raw(
                place,
                new UserId(whole),
                reason.isBlank() ? options.reason() : Text.storablePart(Text.cut(reason, Limits.REASON_CHARACTERS)),
                Text.cut(Text.trim(end), Limits.TIME_CHARACTERS + 1)));
    }

    /** Adds a row whose id a person may have typed or pasted. */
    void addTyped(Place place, String cell, String reason, String end) {
        String id = IdCells.tidy(cell);
        if (IdCells.hasSpace(id)) {
            refuse(place, Skip.MALFORMED_ID, "The id has a space in it, so it is probably a name or a remark.");
        } else if (IdCells.isDebris(id)) {
            refuse(place, Skip.MALFORMED_ID, "The id has a quote or other markup in it, or is a title.");
        } else {
            add(place, id, reason, end);
        }
    }

    void refuse(Place place, Skip why, String problem) {
        countRow();
        skipped.report(why, place.line(), place.describe(problem));
    }

    void skip(Skip why) {
        countRow();
        skipped.count(why);
    }

    void note(String problem) {
        skipped.note(1, problem);
    }

    BanList interpret(BanList.Format format, @Nullable String charset, LocalDate serialZero) {
        columns.requireAccountedFor();
        Ends ends =
                new Ends(DateOrders.settle(rows, Raw::end, raw -> raw.place().line(), options.dateOrder()), serialZero);
        Map<UserId, BanRow> bans = new LinkedHashMap<>();
        List<BanRow> sample = new ArrayList<>();
        for (Raw raw : rows) {
            Until until = ends.read(raw.end()).orElse(null);
            if (until == null) {
                skipped.report(
                        Skip.INVALID_END,
                        raw.place().line(),
                        raw.place()
                                .describe(
                                        "The end is not a date, or does not fit the order of day and month, or is a formula. Write it like 2027-03-04 or 2027-03-04T09:30:00Z, or leave it empty for a permanent ban."));
                continue;
            }
            BanRow ban = new BanRow(raw.place().line(), raw.user(), raw.reason(), until.end());
            if (sample.size() < SAMPLE_ROWS) {
                sample.add(ban);
            }
            if (until.isInForceAt(now)) {
                bans.merge(ban.userId(), ban, this::longer);
            } else {
                skipped.count(Skip.EXPIRED);
            }
        }
        return new BanList(
                format, charset, count, List.copyOf(bans.values()), skipped.tally(), sample, columns.views());
    }

    private BanRow longer(BanRow first, BanRow second) {
        skipped.count(Skip.DUPLICATE);
        return second.until().outlasts(first.until()) ? second : first;
    }

    private void countRow() {
        requireWithinLimit(++count);
    }

    static void requireWithinLimit(int rows) {
        if (rows > Limits.IMPORT_ROWS) {
            throw Reason.TOO_LARGE.because("The file is over the limit of 100,000 rows. Split it.");
        }
    }
}
