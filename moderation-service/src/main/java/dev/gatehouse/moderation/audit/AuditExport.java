package dev.gatehouse.moderation.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes audit entries as a CSV or JSON Lines file. */
@Singleton
class AuditExport {
    // Without a byte order mark, Excel reads the file in the system's legacy code page.
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final CSVFormat CSV =
            CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.ALL_NON_NULL).get();
    private static final List<String> COLUMNS = List.of(
            "id",
            "created_at",
            "action",
            "actor_id",
            "actor_display_name",
            "actor_email",
            "target_type",
            "target_id",
            "target_display_name",
            "reason",
            "metadata");
    // Matches cells that a spreadsheet could run as a formula (CSV injection), including full-width forms.
    private static final Pattern FORMULA = Pattern.compile("(?U)^[\\t\\r\\n]|^\\s*[=+\\-@＝＋－＠]");

    private final Json json;

    AuditExport(Json json) {
        this.json = json;
    }

    enum Format implements WireEnum {
        CSV("text/csv; charset=UTF-8"),
        JSONL("application/x-ndjson");

        private final String contentType;

        Format(String contentType) {
            this.contentType = contentType;
        }

        String contentType() {
            return contentType;
        }
    }

    private record MetadataReason(@Nullable String reason) {}

    void write(Format format, Stream<List<EntryView>> batches, OutputStream out) throws IOException {
        Writer file = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (format == Format.CSV) {
            file.write(BYTE_ORDER_MARK);
            CSV.printRecord(file, COLUMNS.toArray());
        }
        for (Iterator<List<EntryView>> remaining = batches.iterator(); remaining.hasNext(); ) {
            for (EntryView entry : remaining.next()) {
                if (format == Format.CSV) {
                    CSV.printRecord(file, cells(entry));
                } else {
                    file.append(json.write(entry)).append('\n');
                }
            }
        }
        file.flush();
    }

    private Object[] cells(EntryView entry) {
        return Stream.of(
                        entry.id(),
                        entry.createdAt().toString(),
                        entry.action().wireName(),
                        entry.actorId().value(),
                        entry.actorDisplayName(),
                        entry.actorEmail(),
                        entry.targetType().wireName(),
                        entry.targetId(),
                        entry.targetDisplayName(),
                        json.read(entry.metadata(), MetadataReason.class).reason(),
                        entry.metadata())
                .map(cell -> cell != null && FORMULA.matcher(cell).find() ? "'" + cell : cell)
                .toArray();
    }
}
