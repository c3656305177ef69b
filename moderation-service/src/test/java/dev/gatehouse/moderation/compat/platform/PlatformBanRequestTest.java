package dev.gatehouse.moderation.compat.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.moderation.sanction.Length;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.testkit.TestJson;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformBanRequestTest {
    private static final UserId BOB = new UserId("bob");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields                                    | reason          | detail
            "reason": "spam"                            | spam            |
            "reason": "Harassment"                      | harassment      |
            "reason": "medical_misinfo"                 | medical_misinfo |
            "reason": "tos_violation"                   | tos_violation   |
            "reason": "spam", "reason_detail": " "      | spam            |
            "reason": "other", "reason_detail": "fraud" | other           | fraud
            """)
    void theReasonIsOneOfFiveCategories(String fields, String reason, String detail) {
        assertThat(request(fields).target(BOB)).isEqualTo(new SanctionTarget(BOB, reason, detail));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields of a suspension                 | refusal names
            "duration_hours": 1                      | reason
            "reason": "rude"                         | reason
            "reason": "other"                        | reason_detail
            "reason": "other", "reason_detail": " "  | reason_detail
            "reason": "spam"                         | duration_hours
            "reason": "spam", "duration_hours": 0    | duration_hours
            "reason": "spam", "duration_hours": 8761 | duration_hours
            """)
    void aRefusalNamesTheField(String fields, String field) {
        assertThatThrownBy(() -> {
                    PlatformBanRequest request = request(fields);
                    request.target(BOB);
                    request.toSuspension();
                })
                .isInstanceOf(ApiException.class)
                .hasMessageStartingWith(field + " ");
    }

    @Test
    void aBanIsPermanentWithoutALengthAndEitherReplacesOnlyASuspension() {
        PlatformBanRequest request = request("\"duration_hours\": 8760");

        assertThat(request.toBan()).isEqualTo(request.toSuspension());
        assertThat(request("").toBan())
                .isEqualTo(new SanctionOptions(
                        SanctionKind.BAN, null, false, true, ImposeCommand.Replacing.TEMPORARY, null));
        assertThat(request.toSuspension())
                .isEqualTo(new SanctionOptions(
                        SanctionKind.BAN,
                        new Length.Lasting(Duration.ofDays(365)),
                        false,
                        true,
                        ImposeCommand.Replacing.TEMPORARY,
                        null));
    }

    private static PlatformBanRequest request(String fields) {
        return TestJson.object(fields, PlatformBanRequest.class);
    }
}
