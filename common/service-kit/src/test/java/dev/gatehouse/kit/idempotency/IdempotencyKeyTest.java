package dev.gatehouse.kit.idempotency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IdempotencyKeyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abc        | abc
            "abc"      | abc
            "a b"      | a b
            "a\\"b\\\\c" | a"b\\c
            a\\"b       | a\\"b
            "          | "
            """)
    void aKeyIsBareOrQuoted(String header, String key) {
        assertThat(IdempotencyKey.unquote(header)).isEqualTo(key);
    }

    @Test
    void quotesDoNotCountTowardsTheLimit() {
        assertThat(IdempotencyKey.unquote('"' + "k".repeat(255) + '"')).hasSize(255);
    }

    static Stream<String> refused() {
        return Stream.of("", " ", "\"\"", "k".repeat(256), '"' + "k".repeat(256) + '"');
    }

    @ParameterizedTest
    @MethodSource("refused")
    void anEmptyOrOverlongKeyIsRefused(String header) {
        assertThatThrownBy(() -> IdempotencyKey.unquote(header))
                .hasMessage("Idempotency-Key must be 1 to 255 characters.");
    }
}
