package dev.gatehouse.moderation.ban;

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
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BanRequestTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields                     | lasts   | hides messages | allows a non-member
            ''                           |         | false          | false
            "duration_hours": 1          | PT1H    | false          | false
            "duration_hours": 8760       | PT8760H | false          | false
            "durationHours": 2           | PT2H    | false          | false
            "expires_in_hours": 3        | PT3H    | false          | false
            "duration_seconds": 1        | PT1S    | false          | false
            "duration_seconds": 31536000 | PT8760H | false          | false
            "hide_messages": true        |         | true           | false
            "allow_non_member": true     |         | false          | true
            """)
    void onlyAWorkspaceBanTakesTheTwoFlags(String fields, Duration lasts, boolean hides, boolean allowsNonMember) {
        BanRequest request = request(fields);
        Length length = lasts == null ? null : new Length.Lasting(lasts);

        assertThat(request.inWorkspace())
                .isEqualTo(new SanctionOptions(
                        SanctionKind.BAN, length, hides, allowsNonMember, ImposeCommand.Replacing.NONE, null));
        assertThat(request.inChannel())
                .isEqualTo(new SanctionOptions(
                        SanctionKind.BAN, length, false, false, ImposeCommand.Replacing.NONE, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields                                      | refusal names
            "duration_hours": 0                           | duration_hours
            "duration_hours": -1                          | duration_hours
            "duration_hours": 8761                        | duration_hours
            "expires_in_hours": 0                         | expires_in_hours
            "duration_hours": 1, "DurationHours": 2       | duration_hours
            "duration_hours": 1, "expires_at": "2030-01-01T00:00:00Z" | expires_at
            "duration_seconds": 0                         | duration_seconds
            "duration_seconds": 31536001                  | duration_seconds
            "duration_hours": 1, "duration_seconds": 3600 | duration_seconds
            """)
    void aDurationIsGivenOnceAndLastsAtMostAYear(String fields, String field) {
        assertRefused(() -> request(fields).inWorkspace(), field);
        assertRefused(() -> request(fields).inChannel(), field);
    }

    @Test
    void everyTargetGetsTheReason() {
        assertThat(request("\"user_ids\": [\"bob\", 7], \"reason\": \"spam\"").targets())
                .containsExactly(
                        new SanctionTarget(new UserId("bob"), "spam", null),
                        new SanctionTarget(new UserId("7"), "spam", null));
    }

    @Test
    void oneTargetAndAListDoNotStandInForEachOther() {
        assertRefused(() -> request("\"user_ids\": [\"bob\"]").target(), "user_id");
        assertRefused(() -> request("\"user_id\": \"bob\"").targets(), "user_ids");
    }

    @Test
    void anOverlongReasonIsRefused() {
        BanRequest request = request("\"user_id\": 7, \"user_ids\": [7], \"reason\": \"" + "x".repeat(501) + "\"");

        assertRefused(request::target, "reason");
        assertRefused(request::targets, "reason");
    }

    private static void assertRefused(ThrowingCallable check, String field) {
        assertThatThrownBy(check).isInstanceOf(ApiException.class).hasMessageStartingWith(field + " ");
    }

    private static BanRequest request(String fields) {
        return TestJson.object(fields, BanRequest.class);
    }
}
