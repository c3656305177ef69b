package dev.gatehouse.moderation.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.review.EvidenceSource;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.moderation.people.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    /** The first report is Carol's, in the case "one" and the channel "hall". */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # first's message, case, reporter, channel, message, is a repeat
            17,                one,  carol,    hall,    17,      true
            17,                two,  carol,    hall,    17,      false
            17,                one,  dave,     hall,    17,      false
            17,                one,  ,         hall,    17,      false
            17,                one,  carol,    yard,    17,      false
            17,                one,  carol,    hall,    18,      false
            17,                one,  carol,    hall1,   7,       false
            17,                one,  carol,    hall,    ,        false
            ,                  one,  carol,    yard,    ,        true
            """)
    void aReporterReportsEachMessageOnceInACase(
            String firstMessage, String caseId, String reporter, String channel, String message, boolean repeat) {
        String first = Report.fingerprintOf(
                TestReports.of("one", "carol", "hall", firstMessage, Category.SPAM, EvidenceSource.REPORTER));

        String second = Report.fingerprintOf(
                TestReports.of(caseId, reporter, channel, message, Category.HATE, EvidenceSource.CHAT_SERVER));

        assertThat(second.equals(first)).isEqualTo(repeat);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # first from, message, repeat from, its copy, evidence, its source
            REPORTER,     17,      CHAT_SERVER, second,   second,   CHAT_SERVER
            REPORTER,     17,      CHAT_SERVER, ,         first,    REPORTER
            REPORTER,     ,        CHAT_SERVER, second,   first,    REPORTER
            REPORTER,     17,      REPORTER,    second,   first,    REPORTER
            CHAT_SERVER,  17,      CHAT_SERVER, second,   first,    CHAT_SERVER
            CHAT_SERVER,  17,      REPORTER,    second,   first,    CHAT_SERVER
            """)
    void onlyAChatServersCopyOfAMessageReplacesTheReporters(
            EvidenceSource first,
            String message,
            EvidenceSource repeat,
            String copy,
            String evidence,
            EvidenceSource source) {
        Report report =
                new Report(TestReports.of("one", "carol", "hall", message, Category.SPAM, first), null, "first");

        report.confirm(repeat, copy);

        Report.View view = report.view(ReportStatus.OPEN, Names.NONE, null);
        assertThat(view.evidence()).isEqualTo(evidence);
        assertThat(view.evidenceSource()).isEqualTo(source);
    }

    @Test
    void aChatServerThatRepeatsAReportReadsNeitherOfItsTexts() {
        Report report = new Report(TestReports.of(Category.SPAM), "A comment", "A copy");

        assertThat(report.view(ReportStatus.OPEN, Names.NONE, null).toString()).contains("A comment", "A copy");
        assertThat(report.viewWithoutTexts().toString()).doesNotContain("A comment", "A copy");
    }
}
