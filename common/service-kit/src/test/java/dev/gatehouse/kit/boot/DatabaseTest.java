package dev.gatehouse.kit.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.runtime.settings.Environment;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
    @ParameterizedTest
    @ValueSource(ints = {14, 15, 18})
    void aRecentServerWithUtf8IsSuitable(int version) {
        assertThat(Database.problemWith(version, "UTF8")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"13, UTF8", "18, LATIN1", "18, SQL_ASCII"})
    void anyOtherIsRefusedInOneSentence(int version, String encoding) {
        assertThat(Database.problemWith(version, encoding))
                .hasValue(
                        "Gatehouse needs PostgreSQL 14 or later with the encoding UTF8, and GATEHOUSE_DB_URL leads to PostgreSQL "
                                + version + " with " + encoding);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgres://app:hunter2@db/app",
                "jdbc:postgresql://app:hunter2@db/app",
                "jdbc:postgresql://db/app&password=hunter2"
            })
    void aMalformedUrlIsNeitherWaitedForNorQuoted(String url) {
        Database database = new Database(new Environment(
                Map.of("GATEHOUSE_DB_URL", url, "GATEHOUSE_DB_USER", "app", "GATEHOUSE_DB_PASSWORD", "x")));

        assertThatThrownBy(database::awaitSuitable)
                .hasMessageContaining("GATEHOUSE_DB_URL must look like")
                .hasMessageNotContaining("hunter2");
    }
}
