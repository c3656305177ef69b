package dev.gatehouse.runtime.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.identity.Caller;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.DefaultJWTTokenParser;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/**
 * Checks a token's signature, issuer, audience and expiry. Verified tokens are cached, but access decisions are not.
 */
@Singleton
public class TokenVerifier {
    private static final String SCHEME = "Bearer ";
    private static final String EXPIRED = "The token has expired.";
    private static final Set<SignatureAlgorithm> ALGORITHMS = Set.of(
            SignatureAlgorithm.RS256,
            SignatureAlgorithm.RS384,
            SignatureAlgorithm.RS512,
            SignatureAlgorithm.PS256,
            SignatureAlgorithm.PS384,
            SignatureAlgorithm.PS512,
            SignatureAlgorithm.ES256,
            SignatureAlgorithm.ES384,
            SignatureAlgorithm.ES512,
            SignatureAlgorithm.EDDSA);

    private final AuthSettings settings;
    private final Clock clock;
    private final SigningKeys keys;
    private final ObjectMapper claimsMapper = new ObjectMapper();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Cache<String, Verified> verified = Caffeine.newBuilder()
            .maximumWeight(16_000_000)
            .weigher((String token, Verified known) -> token.length())
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    private volatile @Nullable Caller warmUpCaller;

    public TokenVerifier(AuthSettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
        this.keys = new SigningKeys(new IdentityProvider(settings, clock), clock);
    }

    /** A cache entry, which is valid only until a signing key is withdrawn. */
    private record Verified(Caller caller, long withdrawals) {}

    /**
     * Fetches the keys at start-up, in case the provider is down by the first request. Then fetches them on a timer, so
     * that even an idle replica learns when a key is withdrawn.
     */
    void fetchKeys(@Observes StartupEvent event) {
        var unused = timer.scheduleAtFixedRate(
                () -> {
                    var unusedFetch = keys.refresh();
                },
                0,
                Math.max(1, settings.keyRefreshSeconds()),
                TimeUnit.SECONDS);
    }

    @PreDestroy
    void stop() {
        timer.shutdownNow();
    }

    /** Runs the work with a random token that only this process accepts. Its user is made up and has no rights. */
    public void withWarmUpToken(BiConsumer<String, Caller> work) {
        // Parsing a token with a dummy signature loads the classes that verify real tokens.
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        String signed = Stream.of("{\"alg\":\"RS256\"}".getBytes(UTF_8), "{}".getBytes(UTF_8), new byte[256])
                .map(base64::encodeToString)
                .collect(Collectors.joining("."));
        try {
            new DefaultJWTTokenParser().parse(signed, expectations(keys.any().orElseThrow()));
        } catch (ParseException | RuntimeException refused) {
            // Expected: the signature is invalid.
        }
        Instant now = clock.instant();
        Caller caller = new CallerClaims(
                        claimsMapper
                                .createObjectNode()
                                .put("iss", settings.issuer().iterator().next())
                                .put(settings.userIdClaim(), "warm-up-" + Secrets.next())
                                .put("exp", now.plus(Duration.ofMinutes(1)).getEpochSecond()),
                        settings)
                .toCaller(now);
        String token = Secrets.next();
        warmUpCaller = caller;
        verified.put(token, new Verified(caller, keys.withdrawals()));
        try {
            work.accept(token, caller);
        } finally {
            verified.invalidate(token);
        }
    }

    public boolean isForWarmUp(Caller caller) {
        return caller.equals(warmUpCaller);
    }

    /** Extracts the token from an Authorization header. */
    public static String bearerToken(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw Reason.MISSING_TOKEN.because("Send the header Authorization: Bearer <token>.");
        }
        return header.substring(SCHEME.length()).strip();
    }

    /** Looks the token up in the cache, without blocking. If the result is empty, call {@link #verify}. */
    public Optional<Caller> cached(String token) {
        return Optional.ofNullable(verified.getIfPresent(token))
                .filter(known -> known.withdrawals() == keys.withdrawals())
                .map(Verified::caller)
                .filter(this::isCurrent);
    }

    /** Verifies the token, or throws. This may block while the provider's keys are fetched. */
    public Caller verify(String token) {
        Caller caller = cached(token).orElseGet(() -> {
            long withdrawals = keys.withdrawals();
            CallerClaims claims = new CallerClaims(signedClaims(token), settings);
            Caller signed = claims.toCaller(clock.instant());
            claims.requireAudience();
            verified.put(token, new Verified(signed, withdrawals));
            return signed;
        });
        if (!isCurrent(caller)) {
            throw Reason.INVALID_TOKEN.because(EXPIRED);
        }
        return caller;
    }

    private boolean isCurrent(Caller caller) {
        return clock.instant().isBefore(caller.expiresAt());
    }

    private JsonNode signedClaims(String token) {
        try {
            JsonWebSignature signature = new JsonWebSignature();
            signature.setCompactSerialization(token);
            if (ALGORITHMS.stream()
                    .noneMatch(allowed -> allowed.getAlgorithm().equals(signature.getAlgorithmHeaderValue()))) {
                throw Reason.INVALID_TOKEN.because("The token must be signed with an RS, PS, ES or EdDSA algorithm.");
            }
            PublicKey key = keys.forToken(signature)
                    .orElseThrow(
                            () -> TokenFault.KEY.because("The token's key is not one of the identity provider's."));
            new DefaultJWTTokenParser().parse(token, expectations(key));
            // SmallRye's own view of the claims rewrites `sub` and `groups`; we need them as signed.
            return claimsMapper.readTree(signature.getUnverifiedPayloadBytes());
        } catch (ApiException e) {
            throw e;
        } catch (ParseException e) {
            throw Reason.INVALID_TOKEN.because(problem(e));
        } catch (JoseException | IOException | RuntimeException e) {
            throw Reason.INVALID_TOKEN.because("The token is not a well-formed JWT.");
        }
    }

    private JWTAuthContextInfo expectations(PublicKey key) {
        JWTAuthContextInfo expected = new JWTAuthContextInfo();
        expected.setPublicVerificationKey(key);
        expected.setSignatureAlgorithm(ALGORITHMS);

        // Makes `iat` optional.
        expected.setMaxTimeToLiveSecs(-1L);
        expected.setRequireNamedPrincipal(false);
        return expected;
    }

    private static String problem(ParseException failure) {
        Optional<InvalidJwtException> invalid =
                Causes.of(failure, InvalidJwtException.class).findFirst();
        if (invalid.filter(InvalidJwtException::hasExpired).isPresent()) {
            return EXPIRED;
        }

        return "The token has a wrong signature, lacks exp, has expired or is not valid yet.";
    }
}
