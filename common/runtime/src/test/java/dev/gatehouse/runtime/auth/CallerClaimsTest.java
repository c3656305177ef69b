package dev.gatehouse.runtime.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Caller;
import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallerClaimsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            groups                    | "groups": ["staff", "platform-admin"]           | true
            groups                    | "groups": "platform-admin"                      | true
            groups                    | "groups": ["platform-admins"]                   | false
            groups                    | "groups": {"a": "platform-admin"}               | false
            groups                    | "groups": {"platform-admin": {"1": "a.com"}}    | true
            groups                    | "groups": [{"platform-admin": {}}]              | true
            groups                    | "groups": {"platform-admin": false}             | false
            groups                    | "groups": "not platform-admin"                  | false
            scope                     | "scope": "openid platform-admin"                | true
            roles                     | "groups": ["platform-admin"]                    | false
            realm_access.roles        | "realm_access": {"roles": ["platform-admin"]}   | true
            https://example.com/roles | "https://example.com/roles": ["platform-admin"] | true
            """)
    void rolesComeFromTheConfiguredClaim(String rolesClaim, String claim, boolean admin) throws IOException {
        assertThat(read(claim, rolesClaim, false).actor().platformAdmin()).isEqualTo(admin);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "email_verified": true   | false | true
            "email_verified": "true" | false | true
            "email_verified": false  | true  | false
            "email": "a@example.com" | false | false
            "email": "a@example.com" | true  | true
            """)
    void theSettingTrustsOnlyATokenThatSaysNothing(String claim, boolean assume, boolean verified) throws IOException {
        assertThat(read(claim, "groups", assume).emailVerified()).isEqualTo(verified);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"other\": 1", "\"uid\": null", "\"uid\": 7", "\"uid\": \"\"", "\"uid\": [\"a\"]"})
    void aTokenWithoutTheUserIdClaimNeverFallsBackToItsSub(String claim) {
        assertThatThrownBy(() -> read("\"sub\": \"alice\", " + claim, "USER_ID_CLAIM=uid"))
                .hasMessageContaining("uid")
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(Reason.INVALID_TOKEN));
    }

    private static Caller read(String claim, String rolesClaim, boolean assumeEmailVerified) throws IOException {
        return read(
                "\"sub\": \"alice\", " + claim,
                "ROLES_CLAIM=" + rolesClaim + " ASSUME_EMAIL_VERIFIED=" + assumeEmailVerified);
    }

    private static Caller read(String claims, String settings) throws IOException {
        JsonNode all = new ObjectMapper().readTree("{\"iss\": \"https://id.example.com\", " + claims + "}");
        return new CallerClaims(all, TestSettings.of(settings)).toCaller(Instant.EPOCH);
    }
}
