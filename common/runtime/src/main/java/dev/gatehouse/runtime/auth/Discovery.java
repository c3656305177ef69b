package dev.gatehouse.runtime.auth;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.runtime.settings.BadSetting;
import java.net.URI;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The endpoints in the provider's discovery document.
 *
 * @param authorization where browsers sign in; null if the provider has no such page
 */
public record Discovery(
        URI keys, @Nullable URI authorization, @Nullable URI token) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern ORIGIN = Pattern.compile("^https?://[^/?#]+");

    static URI url(AuthSettings settings) {
        // The issuer may have several spellings, and discovery needs one that is a URL.
        return settings.discoveryUrl()
                .or(() -> settings.issuer().stream()
                        .sorted()
                        .filter(ORIGIN.asPredicate())
                        .findFirst()
                        .map(issuer -> URI.create(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration")))
                .orElseThrow(() -> new BadSetting(
                        "GATEHOUSE_AUTH_ISSUER is not a URL. Add its https://, or set GATEHOUSE_AUTH_DISCOVERY_URL"));
    }

    static Discovery parse(String text, AuthSettings settings) {
        JsonNode document = read(text);
        String issuer = document.path("issuer").asText();
        if (!settings.issuer().contains(issuer)) {
            throw new BadSetting("The provider calls itself " + Text.cut(issuer, 200)
                    + ", so set GATEHOUSE_AUTH_ISSUER to that, letter for letter");
        }
        // A pod that needs another address for discovery needs it for the provider's other endpoints too.
        String publicOrigin = origin(issuer);
        String reachable =
                settings.discoveryUrl().map(url -> origin(url.toString())).orElse(publicOrigin);
        UnaryOperator<String> forPods =
                url -> origin(url).equals(publicOrigin) ? reachable + url.substring(publicOrigin.length()) : url;
        return new Discovery(
                URI.create(forPods.apply(document.path("jwks_uri").asText())),
                endpoint(document, "authorization_endpoint").map(URI::create).orElse(null),
                endpoint(document, "token_endpoint")
                        .map(forPods)
                        .map(URI::create)
                        .orElse(null));
    }

    private static JsonNode read(String text) {
        try {
            JsonNode document = JSON.readTree(text);
            if (document.path("issuer").isTextual()
                    && endpoint(document, "jwks_uri").isPresent()) {
                return document;
            }
        } catch (JsonProcessingException e) {
            // Refused below.
        }
        throw new IllegalArgumentException("the answer has no issuer and jwks_uri");
    }

    private static Optional<String> endpoint(JsonNode document, String name) {
        return Optional.of(document.path(name).asText()).filter(ORIGIN.asPredicate());
    }

    private static String origin(String url) {
        return ORIGIN.matcher(url).results().findFirst().map(MatchResult::group).orElse("");
    }
}
