package dev.gatehouse.runtime.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTest {
    private static final String DOCUMENT = """
            {"issuer": "https://id.example.com", "jwks_uri": "%s", "authorization_endpoint": "https://id.example.com/login",
             "token_endpoint": "https://id.example.com/token"}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ISSUER=https://id.example.com/o/chat/                  | https://id.example.com/o/chat/.well-known/openid-configuration
            ISSUER=accounts.google.com,https://accounts.google.com | https://accounts.google.com/.well-known/openid-configuration
            DISCOVERY_URL=http://idp:8080/config                   | http://idp:8080/config
            """)
    void theUrlFollowsFromTheIssuerUnlessItIsSet(String settings, URI url) {
        assertThat(Discovery.url(TestSettings.of(settings))).isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource({
        "https://id.example.com/keys, http://idp:8080/keys",
        "https://keys.example.com/keys, https://keys.example.com/keys",
        "https://id.example.com.cdn.example/keys, https://id.example.com.cdn.example/keys"
    })
    void podsUseTheDiscoveryUrlsHostAndBrowsersThePublicOne(String published, URI fetched) {
        assertThat(Discovery.parse(
                        DOCUMENT.formatted(published), TestSettings.of("DISCOVERY_URL=http://idp:8080/config")))
                .isEqualTo(new Discovery(
                        fetched, URI.create("https://id.example.com/login"), URI.create("http://idp:8080/token")));
    }

    @Test
    void anotherIssuersDocumentIsRefused() {
        assertThatThrownBy(() -> Discovery.parse(
                        DOCUMENT.formatted("https://id.example.com/keys"),
                        TestSettings.of("ISSUER=https://id.example.com/")))
                .hasMessageContaining("calls itself https://id.example.com, so set GATEHOUSE_AUTH_ISSUER");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "<html>", "[]", "{\"issuer\": \"https://id.example.com\", \"jwks_uri\": \"file:///keys\"}"})
    void whatIsNoDiscoveryDocumentIsRefused(String text) {
        assertThatThrownBy(() -> Discovery.parse(text, TestSettings.of("")))
                .hasMessageContaining("no issuer and jwks_uri");
    }
}
