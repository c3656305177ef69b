package dev.gatehouse.moderation.banimport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.moderation.banfile.Reading;
import dev.gatehouse.moderation.download.FileFormat;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.testkit.TestJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A property: whatever bans a workspace has, importing its export gives the same users, reasons and ends. */
class RoundTripTest {
    private static final int LISTS = 300;
    private static final List<String> PIECES = List.of(
            "a",
            "Z",
            "7",
            "0012",
            "539081234567890123",
            ",",
            ";",
            "\t",
            "|",
            "\"",
            "'",
            "''",
            "=",
            "+",
            "-",
            "@",
            "＝",
            " ",
            "\u00a0",
            "\r",
            "\n",
            "\r\n",
            "#",
            "None",
            "null",
            "never",
            "user_id",
            "sep=;",
            "\\",
            "{",
            "[",
            "<",
            "é",
            "山",
            "🚣",
            "\u202e",
            "\ufeff",
            "\u2028",
            "_x000D_");

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void anExportIsImportedUnchanged(FileFormat format) throws IOException {
        for (int seed = 0; seed < LISTS; seed++) {
            List<BanExport.Entry> bans = bans(new Random(seed));
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            BanExport.writer(new Json(TestJson.MAPPER), Clock.systemUTC()).write(format, Stream.of(bans), file);

            assertThat(Reading.of(file.toByteArray(), "").list().bans())
                    .as("seed %d", seed)
                    .map(row -> new BanExport.Entry(row.userId(), row.reason(), row.expiresAt()))
                    .isEqualTo(bans);
        }
    }

    private static List<BanExport.Entry> bans(Random random) {
        return Stream.generate(() -> text(random))
                // The API refuses to ban an id that shows nothing.
                .filter(id -> !Text.showsNothing(id))
                .distinct()
                .limit(1L + random.nextInt(30))
                .map(id -> new BanExport.Entry(
                        new UserId(id),
                        Optional.of(text(random))
                                .filter(reason -> !reason.isBlank() && random.nextInt(4) > 0)
                                .orElse(null),
                        random.nextBoolean()
                                ? null
                                : Reading.NOW.plus(
                                        1 + random.nextLong(1L << random.nextInt(1, 52)), ChronoUnit.MICROS)))
                .toList();
    }

    private static String text(Random random) {
        return random.ints(1L + random.nextInt(5), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
