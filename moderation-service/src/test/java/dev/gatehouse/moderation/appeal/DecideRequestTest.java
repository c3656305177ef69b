package dev.gatehouse.moderation.appeal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.review.AppealStatus;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecideRequestTest {
    private static final String ID = "01KCWQ4M9T3V8XG2H6N5RJZB7D";

    @ParameterizedTest
    @CsvSource(textBlock = """
            # decision, restore_membership, status,  restores
            GRANTED,    true,               GRANTED, true
            GRANTED,    ,                   GRANTED, true
            GRANTED,    false,              GRANTED, false
            DENIED,     false,              DENIED,  false
            """)
    void aMembershipIsRestoredUnlessTheRequestSaysNo(
            DecideRequest.Verdict decision, Boolean restore, AppealStatus status, boolean restores) {
        assertThat(new DecideRequest(ID.toLowerCase(Locale.ROOT), decision, "Sorry", restore).validate())
                .isEqualTo(new DecideRequest.Terms(ID, status, "Sorry", restores));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # appeal_id,                decision, statement's length, refusal names
            ,                           GRANTED,  1,                  appeal_id
            nonsense,                   GRANTED,  1,                  appeal_id
            01KCWQ4M9T3V8XG2H6N5RJZB7D, ,         1,                  decision
            01KCWQ4M9T3V8XG2H6N5RJZB7D, DENIED,   0,                  statement
            01KCWQ4M9T3V8XG2H6N5RJZB7D, GRANTED,  2001,               statement
            """)
    void aDecisionNeedsItsAppealAndAStatement(String id, DecideRequest.Verdict decision, int length, String field) {
        assertThatThrownBy(new DecideRequest(id, decision, "x".repeat(length), null)::validate)
                .isInstanceOf(ApiException.class)
                .hasMessageStartingWith(field + " ");
    }
}
