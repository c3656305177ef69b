package dev.gatehouse.moderation.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.runtime.json.Json;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as a file.
 *
 * @param cells gives a record's cells for CSV, each guarded by {@link Formulas}
 */
public record RowWriter<T extends Record>(
        Json json, InstantSource clock, List<String> columns, Function<T, Stream<@Nullable String>> cells) {
    // Without a byte order mark, Excel reads the file in the system's legacy code page.
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final CSVFormat CSV =
            CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.ALL_NON_NULL).get();
    /* The gateway gives up on an answer that stays silent, and a filter may match nothing for many batches. */
    private static final Duration MAX_SILENCE = Duration.ofSeconds(2);

    public void write(FileFormat format, Stream<List<T>> batches, OutputStream out) throws IOException {
        Writer file = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (format == FileFormat.CSV) {
            file.write(BYTE_ORDER_MARK);
            CSV.printRecord(file, columns.toArray());
        }
        // A line ends only when the next one begins, so that spaces cannot form a line of their own after it.
        String lineEnd = "";
        Instant lastWritten = clock.instant();
        for (Iterator<List<T>> remaining = batches.iterator(); remaining.hasNext(); ) {
            List<T> batch = remaining.next();
            for (T row : batch) {
                if (format == FileFormat.CSV) {
                    CSV.printRecord(file, cells.apply(row).toArray());
                } else {
                    file.append(lineEnd).append(json.write(row));
                    lineEnd = "\n";
                }
            }
            Instant now = clock.instant();
            if (!batch.isEmpty()) {
                lastWritten = now;
            } else if (format == FileFormat.JSONL && now.isAfter(lastWritten.plus(MAX_SILENCE))) {
                file.write(' ');
                lastWritten = now;
            }
            file.flush();
        }
        file.append(lineEnd).flush();
    }
}
