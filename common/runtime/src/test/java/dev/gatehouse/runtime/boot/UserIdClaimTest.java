package dev.gatehouse.runtime.boot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.settings.Environment;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserIdClaimTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            sub, sub, '',  false
            sub, uid, '',  true
            sub, uid, sub, false
            sub, uid, uid, true
            uid, sub, sub, true
            uid, uid, sub, false
               , uid, '',  false
            """)
    void aChangeOverStoredDataMustNameTheClaimThatItAbandons(
            String stored, String wanted, String previous, boolean refused) {
        AuthSettings settings = new Environment(Map.of(
                        "GATEHOUSE_AUTH_ISSUER",
                        "https://id.example.com",
                        "GATEHOUSE_AUTH_AUDIENCE",
                        "gatehouse",
                        "GATEHOUSE_AUTH_USER_ID_CLAIM",
                        wanted,
                        "GATEHOUSE_AUTH_PREVIOUS_USER_ID_CLAIM",
                        previous))
                .read(AuthSettings.class);

        assertThat(UserIdClaim.problem(new UserIdClaim.InUse(stored), settings).isPresent())
                .isEqualTo(refused);
    }

    @ParameterizedTest
    @CsvSource({
        "sub, sub, true",
        "sub, uid, false",
        "sub, 'uid,sub', true",
        "'uid,sub', uid, true",
        "'uid,sub', oid, false"
    })
    void modulesAgreeThroughoutADeliberateChange(String ours, String theirs, boolean agreed) {
        assertThat(UserIdClaim.agree(ours, theirs)).isEqualTo(agreed);
    }
}
