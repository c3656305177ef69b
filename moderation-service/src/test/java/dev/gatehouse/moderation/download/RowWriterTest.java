package dev.gatehouse.moderation.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.testkit.TestJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowWriterTest {
    private static final List<Row> NONE = List.of();
    private static final List<Row> ONE = List.of(new Row("a"));

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<String> sentBeforeEachBatch = new ArrayList<>();

    record Row(String id) {}

    @Test
    void jsonLinesShowThatASlowSearchGoesOnAndEachLineStaysJson() throws IOException {
        assertThat(write(FileFormat.JSONL, 3, List.of(NONE, ONE, NONE, ONE, NONE)))
                .isEqualTo(" {\"id\":\"a\"} \n{\"id\":\"a\"} \n");
        assertThat(sentBeforeEachBatch.get(1)).isEqualTo(" ");
    }

    @Test
    void aQuickSearchThatFindsNothingGivesAnEmptyFile() throws IOException {
        assertThat(write(FileFormat.JSONL, 1, List.of(NONE, NONE))).isEmpty();
    }

    @Test
    void aCsvFileBeginsAtOnceAndGetsNoSpaces() throws IOException {
        assertThat(write(FileFormat.CSV, 3, List.of(NONE, ONE, NONE))).isEqualTo("\uFEFF\"id\"\r\n\"a\"\r\n");
        assertThat(sentBeforeEachBatch.get(1)).isNotEmpty();
    }

    private String write(FileFormat format, int secondsPerBatch, List<List<Row>> batches) throws IOException {
        AtomicLong seconds = new AtomicLong();
        RowWriter<Row> writer = new RowWriter<>(
                new Json(TestJson.MAPPER),
                () -> Instant.ofEpochSecond(seconds.get()),
                List.of("id"),
                row -> Stream.of(row.id()));
        writer.write(
                format,
                batches.stream().map(batch -> {
                    sentBeforeEachBatch.add(out.toString(UTF_8));
                    seconds.addAndGet(secondsPerBatch);
                    return batch;
                }),
                out);
        return out.toString(UTF_8);
    }
}
