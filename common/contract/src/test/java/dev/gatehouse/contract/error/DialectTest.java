package dev.gatehouse.contract.error;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            /workspaces/W/bans/create, GATEHOUSE
            /access/v1/evaluation,     GATEHOUSE
            /blockStatus/room/42/bob,  ROOMS
            /v1/portal/chats/42/ban,   PORTAL
            /v1/admin/users/bob/ban,   PLATFORM
            /v1/admin/no-such-route,   PLATFORM
            /v1/administrators,        GATEHOUSE
            /channels/v1/admin/bans,   GATEHOUSE
            /,                         GATEHOUSE
            """)
    void followsFromTheStartOfThePath(String path, Dialect dialect) {
        assertThat(Dialect.of(path)).isEqualTo(dialect);
    }
}
