package dev.gatehouse.runtime.doctor;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.auth.TokenFault;
import dev.gatehouse.runtime.auth.TokenVerifier;
import dev.gatehouse.runtime.settings.BadSetting;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** Says whom Gatehouse takes a token for, or why it refuses it. The token itself is never printed. */
final class TokenCheck {
    private TokenCheck() {}

    static String describe(String given, AuthSettings settings) {
        String token = given.strip().replaceFirst("(?i)^Bearer +", "");
        try {
            return describe(new TokenVerifier(settings, Clock.systemUTC()).verify(token), settings);
        } catch (ApiException refusal) {
            throw new BadSetting(Stream.of(
                            Optional.of(refusal.getMessage()),
                            TokenFault.adviceFor(refusal),
                            unverifiedFacts(token, settings))
                    .flatMap(Optional::stream)
                    .collect(Collectors.joining(" "))
                    .replaceFirst("\\.$", ""));
        }
    }

    private static String describe(Caller caller, AuthSettings settings) {
        List<String> roles = new ArrayList<>();
        if (caller.actor().platformAdmin()) {
            roles.add("platform-admin");
        }
        if (caller.actor().platformService()) {
            roles.add("platform-service");
        }
        return "It is the user %s, by the claim %s. Name: %s. E-mail: %s. Platform roles: %s. It expires at %s"
                .formatted(
                        caller.id().value(),
                        settings.userIdClaim(),
                        requireNonNullElse(caller.name(), requireNonNullElse(caller.username(), "none")),
                        caller.email() == null
                                ? "none"
                                : caller.email() + (caller.emailVerified() ? ", verified" : ", not verified"),
                        roles.isEmpty() ? "none in the claim " + settings.rolesClaim() : String.join(", ", roles),
                        caller.expiresAt());
    }

    /** What the operator needs in order to correct a setting. Other claims are only named, since they may be private. */
    private static Optional<String> unverifiedFacts(String token, AuthSettings settings) {
        try {
            JsonWebSignature signature = new JsonWebSignature();
            signature.setCompactSerialization(token);
            JsonNode claims = new ObjectMapper().readTree(signature.getUnverifiedPayloadBytes());
            return Optional.of("It has iss %s, %s %s, and the claims %s"
                    .formatted(
                            valueOf(claims.path("iss")),
                            settings.audienceClaim(),
                            valueOf(claims.path(settings.audienceClaim())),
                            claims.propertyStream().map(Map.Entry::getKey).collect(Collectors.joining(", "))));
        } catch (JoseException | IOException | RuntimeException notAJwt) {
            return Optional.of("If it is an opaque access token, have the provider issue JWTs for this audience");
        }
    }

    private static String valueOf(JsonNode claim) {
        return claim.isMissingNode() ? "absent" : Text.cut(claim.toString(), 300);
    }
}
