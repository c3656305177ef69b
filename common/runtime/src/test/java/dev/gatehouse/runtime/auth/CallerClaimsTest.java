package dev.gatehouse.runtime.auth;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.identity.Caller;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallerClaimsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            groups                    | "groups": ["staff", "platform-admin"]           | true
            groups                    | "groups": "platform-admin"                      | true
            groups                    | "groups": ["platform-admins"]                   | false
            groups                    | "groups": {"a": "platform-admin"}               | false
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

    private static Caller read(String claim, String rolesClaim, boolean assumeEmailVerified) throws IOException {
        JsonNode claims = new ObjectMapper().readTree("{\"sub\": \"alice\", " + claim + "}");
        return new CallerClaims(
                        claims,
                        new TestSettings(
                                Set.of(""),
                                URI.create(""),
                                Set.of(),
                                rolesClaim,
                                assumeEmailVerified,
                                Optional.empty(),
                                Optional.empty()))
                .toCaller(Instant.EPOCH);
    }
}
