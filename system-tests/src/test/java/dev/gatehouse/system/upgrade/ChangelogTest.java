package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangelogTest {
    private static final Changelog CHANGELOG = new Changelog("""
            ## 2.0.0

            ### Breaking

            - `POST /bans` has lost the field `reason`, the parameter `limit`, the status `429` and the header
              `Retry-After`.
            - `/gone` is gone, and so is the state `lifted`.
            - `ban.created` has no `until`.
            - The chart has no `postgres.port`.

            ### Fixed

            - `/fixed` works.

            ## 1.0.0

            ### Breaking

            - `/earlier` is gone.
            """, "2.0.0");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST /bans request application/json.reason: removed          | true
            POST /bans request application/json.user: removed            | false
            POST /bans 200 application/json.bans[].until: removed        | false
            POST /kicks request application/json.reason: removed         | false
            POST /bans parameter limit in query: removed                 | true
            POST /bans parameter cursor in query: removed                | false
            POST /bans 429: removed                                      | true
            POST /bans 409: removed                                      | false
            POST /bans 503 header Retry-After: removed                   | true
            GET /gone: removed                                           | true
            GET /go: removed                                             | false
            GET /fixed: removed                                          | false
            GET /earlier: removed                                        | false
            GET /any 200 application/json.state: the value lifted is gone | true
            POST /bans 200 application/json.reason: the value spam is gone | false
            send bans ban.created.data.until: removed                    | true
            send bans ban.created.data.user: no longer guaranteed        | false
            send bans ban.lifted: removed                                | false
            values.postgres.port: removed                                | true
            values.service.port: removed                                 | false
            security scheme bearer: removed                              | false
            """)
    void onlyThisVersionsBreakingSectionExcusesABreak(String finding, boolean named) {
        assertThat(CHANGELOG.names(finding)).isEqualTo(named);
    }
}
