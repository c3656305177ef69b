package dev.gatehouse.moderation.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.runtime.json.Json;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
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
        Json json, List<String> columns, Function<T, Stream<@Nullable String>> cells) {
    // Without a byte order mark, Excel reads the file in the system's legacy code page.
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final CSVFormat CSV =
            CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.ALL_NON_NULL).get();

    public void write(FileFormat format, Stream<List<T>> batches, OutputStream out) throws IOException {
        Writer file = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (format == FileFormat.CSV) {
            file.write(BYTE_ORDER_MARK);
            CSV.printRecord(file, columns.toArray());
        }
        for (Iterator<List<T>> remaining = batches.iterator(); remaining.hasNext(); ) {
            for (T row : remaining.next()) {
                if (format == FileFormat.CSV) {
                    CSV.printRecord(file, cells.apply(row).toArray());
                } else {
                    file.append(json.write(row)).append('\n');
                }
            }
            // A filter may match little for many batches, and the gateway must see that the answer has begun.
            file.flush();
        }
        file.flush();
    }
}
