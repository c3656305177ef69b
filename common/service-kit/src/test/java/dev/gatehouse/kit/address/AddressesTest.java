package dev.gatehouse.kit.address;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.ApiException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            # invited                      | of the token              | matches
            Pat Doe <pat@x.org>            | PAT@X.ORG                 | true
            "Doe, Pat" <pat@x.org>,        | pat@x.org                 | true
            mailto:pat@x.org?subject=Hello | pat@x.org                 | true
            o'brien@x.org                  | o'brien@x.org             | true
            pat@bücher.example             | pat@xn--bcher-kva.example | true
            jose\u0301@x.org               | JOSÉ@x.org                | true
            kim@x.org                      | \u212Aim@x.org            | false
            ian@x.org                      | \u0131an@x.org            | false
            pat@x.org                      | pat+a@x.org               | false
            """)
    void aPastedAddressMatchesOnlyItsOwner(String invited, String ofToken, boolean matches) {
        assertThat(Addresses.match(Addresses.parse(invited), ofToken)).isEqualTo(matches);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a@x.org, b@x.org", "a@x.org b@x.org", "<a@x.org>; <b@x.org>", "Pat Doe", "@x.org"})
    void anythingButOneAddressIsRefused(String pasted) {
        assertThatThrownBy(() -> Addresses.parse(pasted))
                .isInstanceOf(ApiException.class)
                .hasMessageStartingWith("invited_email ");
    }
}
