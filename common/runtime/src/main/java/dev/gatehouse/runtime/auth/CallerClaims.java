package dev.gatehouse.runtime.auth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.text.InvalidValue;
import dev.gatehouse.contract.text.Text;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Caller} from the claims of a token whose signature has been checked. */
final class CallerClaims {
    private static final int MAX_NAME = 255;
    private static final int MAX_URL = 2048;
    private static final long LAST_SECOND =
            Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();
    private static final Set<String> OTHER_TOKEN_TYPES =
            Set.of("id", "id_token", "refresh", "refresh_token", "offline", "logout");

    private final JsonNode claims;
    private final AuthSettings settings;

    CallerClaims(JsonNode claims, AuthSettings settings) {
        this.claims = claims;
        this.settings = settings;
    }

    Caller toCaller(Instant now) {
        if (!settings.issuer().contains(claims.path("iss").asText())) {
            throw TokenFault.ISSUER.because("The token's iss is not the configured issuer.");
        }
        // Keycloak marks a token's type in `typ`, Cognito in `token_use`.
        for (String marker : List.of("typ", "token_use")) {
            if (OTHER_TOKEN_TYPES.contains(claims.path(marker).asText().toLowerCase(Locale.ROOT))) {
                throw Reason.INVALID_TOKEN.because("The token is an ID or refresh token. Send an access token.");
            }
        }
        Instant issuedAt = time("iat", now);
        String name = Text.showablePart(text("name"));
        String username = Text.showablePart(text("preferred_username"));
        return new Caller(
                actor(userId(), roles(), issuedAt),
                name == null ? null : Text.cut(name, MAX_NAME),
                username == null ? null : Text.cut(username, MAX_NAME),
                wholeText("email", Limits.EMAIL_CHARACTERS),
                claims.hasNonNull("email_verified")
                        ? claims.path("email_verified").asText().equals("true")
                        : settings.assumeEmailVerified(),
                wholeText("picture", MAX_URL),
                time("auth_time", issuedAt),
                time("exp", now));
    }

    private Actor actor(UserId id, Set<String> roles, Instant issuedAt) {
        boolean admin = roles.contains("platform-admin")
                || settings.platformAdmins().orElse(Set.of()).contains(id.value());
        boolean service = roles.contains("platform-service")
                || settings.platformServices().orElse(Set.of()).contains(id.value());
        return new Actor(id, admin, service, claims.path("iat").isNumber() ? issuedAt : null);
    }

    /** Throws unless the token is meant for this API. */
    void requireAudience() {
        if (texts(claim(settings.audienceClaim())).noneMatch(settings.audience()::contains)) {
            throw TokenFault.AUDIENCE.because("The token's " + settings.audienceClaim() + " does not name this API.");
        }
    }

    private UserId userId() {
        JsonNode id = claim(settings.userIdClaim());
        if (!id.isTextual()) {
            throw TokenFault.USER_ID.because("The token has no text in its claim " + settings.userIdClaim() + ".");
        }
        try {
            return new UserId(id.asText());
        } catch (InvalidValue e) {
            throw TokenFault.USER_ID.because("The token's " + settings.userIdClaim() + " " + e.getMessage() + ".");
        }
    }

    private Set<String> roles() {
        JsonNode claim = claim(settings.rolesClaim());
        // Only OAuth's scope is a list with spaces. A group's name may contain them, and must not be split.
        Stream<String> listed = claim.isTextual() && settings.rolesClaim().equals("scope")
                ? Stream.of(claim.asText().split(" ", -1))
                : texts(claim);
        // Zitadel's roles are the keys of an object.
        Stream<String> keys = items(claim)
                .flatMap(JsonNode::propertyStream)
                .filter(role -> !role.getValue().isNull() && !role.getValue().equals(BooleanNode.FALSE))
                .map(Map.Entry::getKey);
        return Stream.concat(listed, keys).collect(Collectors.toSet());
    }

    /** A claim's name may itself contain dots, as a URL does, so the whole name is tried before it is read as a path. */
    private JsonNode claim(String name) {
        return claims.has(name) ? claims.path(name) : claims.at("/" + name.replace('.', '/'));
    }

    private static Stream<String> texts(JsonNode claim) {
        return items(claim).filter(JsonNode::isTextual).map(JsonNode::asText);
    }

    private static Stream<JsonNode> items(JsonNode claim) {
        return claim.isArray() ? claim.valueStream() : Stream.of(claim);
    }

    private @Nullable String text(String claim) {
        JsonNode value = claims.path(claim);
        String text = value.isTextual() ? Text.trim(Text.storablePart(value.asText())) : "";
        return text.isEmpty() ? null : text;
    }

    /** Returns null for a claim that is too long, because a truncated e-mail address or URL would be wrong. */
    private @Nullable String wholeText(String claim, int maxLength) {
        String text = text(claim);
        return text == null || Text.length(text) > maxLength ? null : text;
    }

    private Instant time(String claim, Instant otherwise) {
        JsonNode seconds = claims.path(claim);
        return seconds.isNumber()
                ? Instant.ofEpochSecond(Math.max(0, Math.min(seconds.asLong(), LAST_SECOND)))
                : otherwise;
    }
}
