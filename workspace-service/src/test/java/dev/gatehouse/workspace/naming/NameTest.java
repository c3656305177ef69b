package dev.gatehouse.workspace.naming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gatehouse.contract.error.ApiException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NameTest {
    private static final String FAMILY = "👩\u200D👩\u200D👧";

    static Stream<Arguments> accepted() {
        return Stream.of(
                arguments(" \tAcme  Inc\u00A0\n", "Acme  Inc"),
                arguments("Cafe\u0301", "Café"),
                arguments("Ｔｏｋｙｏ 東京", "Ｔｏｋｙｏ 東京"),
                arguments(FAMILY, FAMILY),
                arguments("😀".repeat(100), "😀".repeat(100)),
                arguments("e\u0301".repeat(100), "é".repeat(100)));
    }

    @ParameterizedTest
    @MethodSource("accepted")
    void isTrimmedAndComposed(String sent, String stored) {
        assertThat(Name.parse("name", sent).text()).isEqualTo(stored);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments(null, "required"),
                arguments("", "empty"),
                arguments(" \u00A0 ", "empty"),
                arguments("\u200B \u200D", "empty"),
                arguments("\u3164", "empty"),
                arguments("two\nlines", "control characters"),
                arguments("two\u2028lines", "control characters"),
                arguments("a\u202Eb", "bidi overrides"),
                arguments("a\u2066b", "bidi overrides"),
                arguments("a".repeat(101), "100 characters"),
                arguments("a" + "\u0301".repeat(1000), "100 characters"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void aRefusalNamesTheFieldAndTheProblem(String sent, String problem) {
        assertThatThrownBy(() -> Name.parse("name", sent))
                .isInstanceOf(ApiException.class)
                .hasMessageStartingWith("name ")
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # one, other,        clash
            Acme,   ACME,        true
            Acme,   Ａｃｍｅ,     true
            Acme,   Ac\u200Bme,  true
            Acme,   \u200B Acme, true
            Straße, STRASSE,     true
            Café,   Cafe\u0301,  true
            Café,   Cafe,        false
            Acme,   Ac me,       false
            """)
    void namesClashAfterFolding(String one, String other, boolean clash) {
        assertThat(Name.parse("name", one)
                        .uniqueKey()
                        .equals(Name.parse("name", other).uniqueKey()))
                .isEqualTo(clash);
    }
}
