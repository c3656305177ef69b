package dev.gatehouse.moderation.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.review.EvidenceSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final ReportEvent FIRST =
            TestReports.of("one", "carol", "hall", "17", Category.SPAM, EvidenceSource.REPORTER);

    @ParameterizedTest
    @CsvSource(textBlock = """
            # case, reporter, channel, message, category, source,      comment, evidence, is a repeat
            one,    carol,    hall,    17,      SPAM,     REPORTER,    Again,   Buy,      true
            two,    carol,    hall,    17,      SPAM,     REPORTER,    Again,   Buy,      false
            one,    dave,     hall,    17,      SPAM,     REPORTER,    Again,   Buy,      false
            one,    ,         hall,    17,      SPAM,     REPORTER,    Again,   Buy,      false
            one,    carol,    yard,    17,      SPAM,     REPORTER,    Again,   Buy,      false
            one,    carol,    hall,    18,      SPAM,     REPORTER,    Again,   Buy,      false
            one,    carol,    hall1,   7,       SPAM,     REPORTER,    Again,   Buy,      false
            one,    carol,    hall,    ,        SPAM,     REPORTER,    Again,   Buy,      false
            one,    carol,    hall,    17,      VIOLENCE, REPORTER,    Again,   Buy,      false
            one,    carol,    hall,    17,      SPAM,     CHAT_SERVER, Again,   Buy,      false
            one,    carol,    hall,    17,      SPAM,     REPORTER,    Twice,   Buy,      false
            one,    carol,    hall,    17,      SPAM,     REPORTER,    Again,   Sell,     false
            one,    carol,    hall,    17,      SPAM,     REPORTER,    AgainBuy, ,        false
            """)
    void onlyAnIdenticalReportIsARepeat(
            String caseId,
            String reporter,
            String channel,
            String message,
            Category category,
            EvidenceSource source,
            String comment,
            String evidence,
            boolean repeat) {
        Report second =
                new Report(TestReports.of(caseId, reporter, channel, message, category, source), comment, evidence);

        assertThat(second.identity().equals(new Report(FIRST, "Again", "Buy").identity()))
                .isEqualTo(repeat);
    }

    /** Two reports that differed only in their texts would otherwise collide. */
    @Test
    void aRestoredReportIsNotTakenForOneWithoutTexts() {
        assertThat(Report.restored(FIRST).identity()).isNotEqualTo(new Report(FIRST, null, null).identity());
    }

    /** The migration V40 computes the same value in SQL. */
    @Test
    void theFingerprintKeepsItsStoredForm() {
        assertThat(new Report(FIRST, "Ägain", null).identity())
                .isEqualTo("oneb33e7b0177ed2276706ebfd3c9723f6c31d9b22fe8dfc60ecb85db6d8f053357");
    }
}
