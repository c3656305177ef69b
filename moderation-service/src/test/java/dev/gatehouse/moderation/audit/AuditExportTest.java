package dev.gatehouse.moderation.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.moderation.download.FileFormat;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.testkit.TestJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuditExportTest {
    private static final List<String> USERS_COLUMNS =
            List.of("actor_id", "actor_display_name", "actor_email", "target_id", "target_display_name", "reason");

    private final Json json = new Json(TestJson.MAPPER);

    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", "+1", "-1", "@sum", "\tx", "\rx", "\nx", "  =1", "\u00A0=1", "＝1", "＋1", "－1", "＠x"})
    void aCellThatCouldBeAFormulaGetsAnApostrophe(String text) throws IOException {
        assertThat(USERS_COLUMNS).map(row(text)::get).containsOnly("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spam", "1+1=2", "a@x.example", " x", "a,=1", "a\",=1", "a\n=1", "山田 😀"})
    void anyOtherCellIsUnchanged(String text) throws IOException {
        assertThat(USERS_COLUMNS).map(row(text)::get).containsOnly(text);
    }

    @Test
    void jsonLinesHoldEachEntryAsTheListGivesIt() throws IOException {
        assertThat(export(FileFormat.JSONL, Stream.of(List.of(entry("=1")), List.of(entry("a\nb"))))
                        .lines())
                .containsExactly(json.write(entry("=1")), json.write(entry("a\nb")));
    }

    private CSVRecord row(String text) throws IOException {
        String file = export(FileFormat.CSV, Stream.of(List.of(entry(text))));
        assertThat(file).startsWith("\uFEFF");
        List<CSVRecord> rows = CSVFormat.EXCEL
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(file.substring(1)))
                .getRecords();
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    private String export(FileFormat format, Stream<List<EntryView>> batches) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new AuditExport(json, Clock.systemUTC()).write(format, batches, out);
        return out.toString(UTF_8);
    }

    /** An entry with this text wherever a user can choose it. */
    private EntryView entry(String text) {
        return new EntryView(
                "1",
                new WorkspaceId("W"),
                new UserId(text),
                AuditAction.BAN_USER,
                AuditAction.TargetType.USER,
                text,
                json.write(Map.of("reason", text)),
                Instant.EPOCH,
                text,
                text,
                null,
                text);
    }
}
