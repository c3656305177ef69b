package dev.gatehouse.contract.sanction;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UntilTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # ends at,                   temporary, in force at noon
            ,                            false,     true
            2030-01-01T12:00:00.000001Z, true,      true
            2030-01-01T12:00:00Z,        true,      false
            2030-01-01T11:59:59.999999Z, true,      false
            """)
    void aSanctionStopsExactlyAtItsEnd(Instant end, boolean temporary, boolean inForce) {
        Until until = new Until(end);

        assertThat(until.isTemporary()).isEqualTo(temporary);
        assertThat(until.isInForceAt(Instant.parse("2030-01-01T12:00:00Z"))).isEqualTo(inForce);
    }
}
