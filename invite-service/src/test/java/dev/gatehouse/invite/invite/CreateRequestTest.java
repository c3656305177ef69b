package dev.gatehouse.invite.invite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.testkit.TestJson;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CreateRequestTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields                                          | role   | address     | max uses | lasts
            ''                                                | MEMBER |             |          |
            "role": "guest", "max_uses": 5                    | GUEST  |             | 5        |
            "max_uses": 0, "expires_in_hours": 0              | MEMBER |             |          |
            "invited_email": " a@x.example "                  | MEMBER | a@x.example | 1        |
            "invited_email": "a@x.example", "max_uses": 3     | MEMBER | a@x.example | 3        |
            "invited_email": "a@x.example", "max_uses": 0     | MEMBER | a@x.example |          |
            "expires_in_hours": 24                            | MEMBER |             |          | PT24H
            "expires_in_hours": 876000                        | MEMBER |             |          | PT876000H
            "expires_at": "2030-01-01T03:00:00+02:00"         | MEMBER |             |          | PT1H
            "expires_at": "2030-01-02", "expires_in_hours": 0 | MEMBER |             |          | PT24H
            "role": "admin"                                   | ADMIN  |             | 1        | PT168H
            "role": "Owner", "max_uses": null                 | OWNER  |             | 1        | PT168H
            "role": "owner", "invited_email": "a@x.example"   | OWNER  | a@x.example | 1        | PT168H
            "role": "owner", "max_uses": 0                    | OWNER  |             |          | PT168H
            "role": "owner", "expires_in_hours": 0            | OWNER  |             | 1        |
            "role": "admin", "expires_at": "2030-01-31"       | ADMIN  |             | 1        | PT720H
            """)
    void zeroMeansNoLimitAndAnAbsentOneDependsOnTheRole(
            String fields, Role role, String email, Long maxUses, Duration lasts) {
        assertThat(options(fields))
                .isEqualTo(new InviteOptions(role, email, maxUses, lasts == null ? null : NOW.plus(lasts), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields                                          | refusal names
            "role": "boss"                                    | role
            "invited_email": "nobody"                         | invited_email
            "invited_email": ""                               | invited_email
            "max_uses": -1                                    | max_uses
            "expires_in_hours": -1                            | expires_in_hours
            "expires_in_hours": 876001                        | expires_in_hours
            "expires_at": "2030-01-01T00:00:00Z"              | expires_at
            "expires_at": "2130-01-01"                        | expires_at
            "expires_at": "2030-01-02", "expires_in_hours": 1 | expires_at
            """)
    void aRefusalNamesTheField(String fields, String field) {
        assertThatThrownBy(() -> options(fields))
                .isInstanceOf(ApiException.class)
                .hasMessageStartingWith(field + " ");
    }

    private static InviteOptions options(String fields) {
        return TestJson.object(fields, CreateRequest.class).toOptions(NOW);
    }
}
