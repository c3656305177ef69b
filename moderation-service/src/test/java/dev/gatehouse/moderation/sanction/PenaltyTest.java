package dev.gatehouse.moderation.sanction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.contract.review.PenaltyRef;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PenaltyTest {
    private static final UserId BOB = new UserId("bob");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # starts,   expires,    ended,      appealable until
            2030-01-15, ,           ,
            2030-01-15, 2030-01-16, ,           2030-07-15
            2030-01-15, 2031-01-01, ,           2031-01-01
            2030-01-15, 2031-01-01, 2030-02-01, 2030-07-15
            2030-01-15, ,           2030-09-01, 2030-09-01
            2030-01-15, 2030-08-01, 2030-08-02, 2030-08-01
            2030-08-31, 2030-09-01, ,           2031-02-28
            """)
    void anAppealIsTakenWhileItIsActiveOrForSixMonths(
            LocalDate starts, LocalDate expires, LocalDate ended, LocalDate until) {
        Penalty penalty = new Penalty(
                new PenaltyRef(SanctionId.next(), PenaltyKind.BAN, Scope.PLATFORM, BOB, BOB),
                null,
                BOB,
                Explanation.NONE,
                at(starts),
                at(expires),
                at(ended),
                null);

        assertThat(penalty.appealableUntil()).isEqualTo(at(until));
        assertThat(penalty.isAppealableAt(at(LocalDate.parse("2040-01-01")))).isEqualTo(until == null);
    }

    private static Instant at(LocalDate day) {
        return day == null ? null : day.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
}
