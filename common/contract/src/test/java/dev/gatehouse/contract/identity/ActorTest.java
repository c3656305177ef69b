package dev.gatehouse.contract.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.UserId;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActorTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # token issued at,    roles revoked at,     keeps its roles
            2030-01-01T12:00:00Z, ,                     true
            ,                     ,                     true
            2030-01-01T11:59:59Z, 2030-01-01T12:00:00Z, false
            2030-01-01T12:00:00Z, 2030-01-01T12:00:00Z, false
            2030-01-01T12:00:01Z, 2030-01-01T12:00:00Z, true
            ,                     2030-01-01T12:00:00Z, false
            """)
    void onlyATokenIssuedAfterARevocationHasPlatformRoles(Instant issuedAt, Instant revokedAt, boolean keeps) {
        UserId carol = new UserId("carol");

        assertThat(new Actor(carol, true, true, issuedAt).withoutRevokedRoles(revokedAt))
                .extracting(Actor::id, Actor::platformAdmin, Actor::platformService)
                .containsExactly(carol, keeps, keeps);
    }
}
