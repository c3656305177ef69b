package dev.gatehouse.moderation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.moderation.sanction.Length;
import dev.gatehouse.testkit.TestJson;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolveRequestTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields                                                        | kind    | lasts  | hides messages
            "action": "ban"                                                 | BAN     |        | false
            "action": "ban", "duration_hours": 2, "hide_messages": true     | BAN     | PT2H   | true
            "action": "timeout", "duration_seconds": 60                     | TIMEOUT | PT1M   | false
            "action": "timeout", "duration_hours": 1                        | TIMEOUT | PT1H   | false
            """)
    void aSanctionReachesASubjectWhoHasLeft(String fields, SanctionKind kind, Duration lasts, boolean hides) {
        assertThat(terms(fields)).isInstanceOfSatisfying(ResolveRequest.Impose.class, impose -> {
            assertThat(impose.options().kind()).isEqualTo(kind);
            assertThat(impose.options().length()).isEqualTo(lasts == null ? null : new Length.Lasting(lasts));
            assertThat(impose.options().hideMessages()).isEqualTo(hides);
            assertThat(impose.options().allowNonMember()).isTrue();
        });
    }

    @Test
    void theOtherActionsTakeTheirOwnFields() {
        assertThat(terms("\"action\": \"dismiss\", \"version\": 3")).isEqualTo(new ResolveRequest.Dismissal(3));
        assertThat(terms("\"action\": \"remove\", \"reason\": \"raid\"")).isEqualTo(new ResolveRequest.Removal("raid"));
        assertThat(terms("\"action\": \"warn\""))
                .isInstanceOfSatisfying(
                        ResolveRequest.Warn.class,
                        warn -> assertThat(warn.warning().length()).isEqualTo(new Length.Lasting(Duration.ofDays(90))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields                                               | refusal names
            "version": 1                                           | action
            "action": "dismiss"                                    | version
            "action": "ban", "version": 0                          | version
            "action": "dismiss", "version": 1, "duration_hours": 1 | duration_hours
            "action": "remove", "expires_in_hours": 1              | expires_in_hours
            "action": "timeout"                                    | duration_seconds
            "action": "timeout", "duration_hours": 673             | duration_hours
            "action": "remove", "statement": "Out"                 | statement
            "action": "dismiss", "version": 1, "statement": "Fine" | statement
            "action": "dismiss", "version": 1, "reason": "A joke"  | reason
            "action": "dismiss", "version": 1, "category": "spam"  | category
            "action": "remove", "automated": true                  | automated
            "action": "warn", "hide_messages": true                | hide_messages
            """)
    void termsThatDoNotFitTheActionAreRefused(String fields, String field) {
        assertThatThrownBy(() -> terms(fields)).isInstanceOf(ApiException.class).hasMessageStartingWith(field + " ");
    }

    private static ResolveRequest.Terms terms(String fields) {
        return TestJson.object(fields, ResolveRequest.class).terms();
    }
}
