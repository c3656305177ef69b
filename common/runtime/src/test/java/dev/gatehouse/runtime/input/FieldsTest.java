package dev.gatehouse.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gatehouse.contract.error.Reason;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FieldsTest {
    private static final Duration DAY = Duration.ofDays(1);

    static Stream<Arguments> accepted() {
        List<String> thousand = Collections.nCopies(1000, "a");
        String longestAddress = "a".repeat(310) + "@x.example";
        return Stream.of(
                arguments(Fields.between("f", 0, 0, 5), 0L),
                arguments(Fields.between("f", 5, 0, 5), 5L),
                arguments(Fields.hours("f", 24L, DAY), DAY),
                arguments(Fields.seconds("f", 1L, DAY), Duration.ofSeconds(1)),
                arguments(Fields.seconds("f", 86_400L, DAY), DAY),
                arguments(Fields.user("f", "auth0|a/B").value(), "auth0|a/B"),
                arguments(Fields.user("f", "😀".repeat(255)).value(), "😀".repeat(255)),
                arguments(Fields.reason("f", null), null),
                arguments(Fields.reason("f", " \n"), null),
                arguments(Fields.reason("f", " spam "), " spam "),
                arguments(Fields.reason("f", "😀".repeat(500)), "😀".repeat(500)),
                arguments(Fields.batch("f", thousand), thousand),
                arguments(Fields.email("f", null), null),
                arguments(Fields.email("f", " Pat+1@X.example\u00A0"), "Pat+1@X.example"),
                arguments(Fields.email("f", "山田@例え.example"), "山田@例え.example"),
                arguments(Fields.email("f", longestAddress), longestAddress));
    }

    @ParameterizedTest(name = "[{index}]")
    @MethodSource("accepted")
    void aValueUpToItsLimitIsAccepted(Object checked, Object expected) {
        assertThat(checked).isEqualTo(expected);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                refusal(() -> Fields.required("f", null), "f is required"),
                refusal(() -> Fields.between("f", -1, 0, 5), "f must be between 0 and 5"),
                refusal(() -> Fields.between("f", 6, 0, 5), "f must be between 0 and 5"),
                refusal(() -> Fields.hours("f", null, DAY), "f is required"),
                refusal(() -> Fields.hours("f", 0L, DAY), "f must be between 1 and 24"),
                refusal(() -> Fields.hours("f", Long.MAX_VALUE, DAY), "f must be between 1 and 24"),
                refusal(() -> Fields.seconds("f", 86_401L, DAY), "f must be between 1 and 86400"),
                refusal(() -> Fields.user("f", ""), "f must be 1 to 255 characters"),
                refusal(() -> Fields.user("f", "a".repeat(256)), "f must be 1 to 255 characters"),
                refusal(() -> Fields.user("f", "a\0"), "f must not contain NUL"),
                refusal(() -> Fields.reason("f", "a".repeat(501)), "f is over the limit of 500 characters"),
                refusal(() -> Fields.batch("f", null), "f is required"),
                refusal(() -> Fields.batch("f", List.of()), "f must have 1 to 1000 items"),
                refusal(() -> Fields.batch("f", Collections.nCopies(1001, "a")), "f must have 1 to 1000 items"),
                refusal(() -> Fields.batch("f", Stream.of("a", null).toList()), "f[1] is required"),
                refusal(() -> Fields.email("f", "pat"), "f must be an e-mail address"),
                refusal(() -> Fields.email("f", "pat@"), "f must be an e-mail address"),
                refusal(() -> Fields.email("f", "@x.example"), "f must be an e-mail address"),
                refusal(() -> Fields.email("f", "a@x.example b@x.example"), "f must be an e-mail address"),
                refusal(() -> Fields.email("f", "a".repeat(311) + "@x.example"), "f is over the limit of 320"));
    }

    @ParameterizedTest(name = "[{index}] {1}")
    @MethodSource("refused")
    void aRefusalNamesTheFieldAndItsLimit(ThrowingCallable check, String message) {
        assertThatThrownBy(check)
                .hasFieldOrPropertyWithValue("reason", Reason.INVALID_FIELD)
                .hasMessageStartingWith(message);
    }

    private static Arguments refusal(ThrowingCallable check, String message) {
        return arguments(check, message);
    }
}
