package dev.gatehouse.runtime.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.text.InvalidValue;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-01-31",
                "2027-01-31T00:00:00Z",
                "2027-01-31 00:00:00z",
                "2027-01-31T02:00:00+02:00",
                "2027-01-31T02:00:00 02:00",
                "2027-01-31 02:00:00+0200",
                "2027-01-30T19:00:00.000-0500"
            })
    void theseAreTheSameInstant(String text) {
        assertThat(Times.parse(text)).isEqualTo("2027-01-31T00:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-31T00:00:00", "2027-01-31 09:30", "01/02/2027", "2027-02-30"})
    void anAmbiguousOrImpossibleTimeIsRefused(String text) {
        assertThatThrownBy(() -> Times.parse(text)).isInstanceOf(InvalidValue.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9999-12-31T23:59:59-18:00", "0000-01-01T00:00:00+18:00"})
    void aTimeThatWasReadCanBeWrittenAndReadAgain(String text) {
        Instant time = Times.parse(text);

        assertThat(Times.parse(time.toString())).isEqualTo(time);
    }
}
