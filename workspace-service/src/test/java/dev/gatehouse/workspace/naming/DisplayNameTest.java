package dev.gatehouse.workspace.naming;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayNameTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # name,              username,                      address,       shown
            Kim Lee,             kim,                           kim@x.example, Kim Lee
            Kim,                 ,                              kim@x.example, Kim
            ,                    kl,                            kim@x.example, kl
            ,                    ,                              kim@x.example, u-1
            kim@x.example,       kl,                            kim@x.example, kl
            KIM@X.EXAMPLE,       kim@x.example,                 kim@x.example, u-1
            old@y.example,       ,                              kim@x.example, u-1
            Kim <kim@x.example>, ,                              ,              u-1
            ,                    kim_x.example#EXT#@t.example,  ,              u-1
            ,                    김@회사.한국,                     ,              u-1
            ,                    Kim@intranet,                  kim@intranet,  u-1
            P@trick,             ,                              kim@x.example, P@trick
            Kim @ St. Mary,      ,                              kim@x.example, Kim @ St. Mary
            ,                    @kim.lee,                      kim@x.example, @kim.lee
            """)
    void aNameIsNeverAnAddressOrTakenFromOne(String name, String username, String email, String shown) {
        assertThat(DisplayName.choose(name, username, email, "u-1")).isEqualTo(shown);
    }

    @Test
    void anIdThatIsAnAddressGivesWayToATag() {
        assertThat(DisplayName.choose(null, null, null, "kim@x.example"))
                .matches("User [0-9a-f]{6}")
                .isNotEqualTo(DisplayName.choose(null, null, null, "lee@x.example"));
    }
}
