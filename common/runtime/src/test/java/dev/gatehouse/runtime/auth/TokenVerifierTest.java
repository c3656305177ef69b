package dev.gatehouse.runtime.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import io.quarkus.runtime.StartupEvent;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.Key;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.EcJwkGenerator;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.keys.EllipticCurves;
import org.jose4j.keys.HmacKey;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tokens in each provider's shape, with the settings that docs/identity.md gives, against a key server of our own. */
class TokenVerifierTest {
    private static final String PLAIN = """
            "iss": "https://id.example.com", "aud": "gatehouse", "sub": "alice"
            """;

    private final PublicJsonWebKey rsa = named(RsaJwkGenerator.generateJwk(2048), "rsa");
    private final PublicJsonWebKey ec = named(EcJwkGenerator.generateJwk(EllipticCurves.P256), "ec");
    private final List<JsonWebKey> published = new CopyOnWriteArrayList<>(List.of(rsa));
    private final AtomicInteger fetches = new AtomicInteger();
    private final HttpServer provider =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final TokenVerifier plain = verifier("https://id.example.com", "gatehouse", "groups", false, Set.of());
    private volatile Instant now = Instant.now();

    TokenVerifierTest() throws JoseException, IOException {
        provider.createContext("/", exchange -> {
            fetches.incrementAndGet();
            byte[] keys = new JsonWebKeySet(published).toJson().getBytes(UTF_8);
            exchange.sendResponseHeaders(200, keys.length);
            exchange.getResponseBody().write(keys);
            exchange.close();
        });
        provider.start();
    }

    @AfterEach
    void stopProvider() {
        provider.stop(0);
    }

    @Test
    void auth0() throws JoseException {
        Caller caller = verifier(
                        "https://tenant.eu.auth0.com/",
                        "https://gatehouse.example.com",
                        "https://example.com/roles",
                        false,
                        Set.of())
                .verify(signed(rsa, """
                        "iss": "https://tenant.eu.auth0.com/", "sub": "auth0|64f1c2", "azp": "client", "scope": "openid email",
                        "aud": ["https://gatehouse.example.com", "https://tenant.eu.auth0.com/userinfo"],
                        "https://example.com/roles": ["platform-admin"], "email": "a@example.com", "email_verified": true
                        """));

        assertThat(caller.actor()).isEqualTo(new Actor(new UserId("auth0|64f1c2"), true, false));
        assertThat(caller.emailVerified()).isTrue();
    }

    @Test
    void entraId() throws JoseException {
        String issuer = "https://login.microsoftonline.com/0b5e7c1a-3f52-4d0e-9a11-7c2f8d6e4b90/v2.0";
        Caller caller = verifier(issuer, "5d2c9e47-81aa-4f36-b0d3-19e6a7c3f852", "roles", true, Set.of())
                .verify(signed(rsa, "\"iss\": \"" + issuer + "\", \"nbf\": " + (now.getEpochSecond() + 5) + """
                        , "aud": "5d2c9e47-81aa-4f36-b0d3-19e6a7c3f852", "sub": "Xq3_vT9-kLm2", "ver": "2.0", "scp": "access",
                        "roles": ["platform-service"], "groups": ["platform-admin"], "name": "Alice",
                        "preferred_username": "alice@example.com", "email": "alice@example.com"
                        """));

        assertThat(caller.actor()).isEqualTo(new Actor(new UserId("Xq3_vT9-kLm2"), false, true));
        assertThat(caller.emailVerified()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://accounts.google.com", "accounts.google.com"})
    void google(String issuer) throws JoseException {
        Caller caller = verifier(
                        "https://accounts.google.com,accounts.google.com",
                        "1-a.apps.googleusercontent.com",
                        "groups",
                        false,
                        Set.of("110248495921238986420"))
                .verify(signed(rsa, "\"iss\": \"" + issuer + "\"" + """
                        , "aud": "1-a.apps.googleusercontent.com", "sub": "110248495921238986420", "at_hash": "x", "nonce": "y",
                        "email": "alice@example.com", "email_verified": true, "name": "Alice", "picture": "https://example.com/a"
                        """));

        assertThat(caller.actor().platformAdmin()).isTrue();
        assertThat(caller.picture()).isEqualTo("https://example.com/a");
    }

    @Test
    void anUnsignedOrHmacTokenIsRefusedEvenWithThePublicKeyAsItsSecret() throws JoseException {
        assertRefused(token("none", "rsa", null, PLAIN), Reason.INVALID_TOKEN);
        assertRefused(token("HS256", "rsa", new HmacKey(rsa.getKey().getEncoded()), PLAIN), Reason.INVALID_TOKEN);
    }

    @Test
    void aNewKeyIsFetchedButMadeUpOnesAreNotChased() throws JoseException {
        plain.verify(signed(rsa, PLAIN));
        published.add(ec);
        now = now.plusSeconds(1);

        assertThat(plain.verify(signed(ec, PLAIN)).id().value()).isEqualTo("alice");
        for (int i = 0; i < 5; i++) {
            assertRefused(token("RS256", "made-up-" + i, rsa.getPrivateKey(), PLAIN), Reason.INVALID_TOKEN);
        }
        assertThat(fetches).hasValue(2);
    }

    @Test
    void aRememberedTokenIsRefusedOnceItsKeyIsWithdrawn() throws JoseException {
        String token = signed(rsa, PLAIN);
        plain.verify(token);
        published.remove(rsa);
        published.add(ec);
        now = now.plusSeconds(1);
        plain.verify(signed(ec, PLAIN));

        assertThat(plain.cached(token)).isEmpty();
        assertRefused(token, Reason.INVALID_TOKEN);
    }

    @Test
    void withTheProviderAwayCachedKeysKeepWorkingAndAnyOtherIsUnavailable() throws JoseException {
        plain.verify(signed(rsa, PLAIN));
        provider.stop(0);
        now = now.plus(Duration.ofHours(1));

        assertThat(plain.verify(signed(rsa, PLAIN + ", \"name\": \"Later\"")).name())
                .isEqualTo("Later");
        assertRefused(signed(ec, PLAIN), Reason.UNAVAILABLE);
        assertThat(plain.verify(signed(rsa, PLAIN + ", \"name\": \"Still\"")).name())
                .isEqualTo("Still");
    }

    @Test
    void anIdleReplicaLearnsOfAWithdrawalByItself() throws JoseException {
        String token = signed(rsa, PLAIN);
        TokenVerifier idle =
                verifier("https://id.example.com", "gatehouse", "groups", false, Set.of(), Clock.systemUTC());
        idle.verify(token);
        idle.fetchKeys(new StartupEvent());
        published.set(0, ec);
        try {
            // Fetches run one at a time, so the second from now begins after the first has been adopted.
            int before = fetches.get();
            await().atMost(Duration.ofSeconds(30)).until(() -> fetches.get() >= before + 2);
            assertThat(idle.cached(token)).isEmpty();
        } finally {
            idle.stop();
        }
    }

    @Test
    void aTokenWithNoKeyIdIsTriedAgainstEachKey() throws JoseException {
        PublicJsonWebKey second = named(RsaJwkGenerator.generateJwk(2048), "second");
        PublicJsonWebKey third = named(RsaJwkGenerator.generateJwk(2048), "third");
        published.add(second);

        assertThat(plain.verify(token("RS256", null, second.getPrivateKey(), PLAIN))
                        .id()
                        .value())
                .isEqualTo("alice");
        assertThat(plain.verify(token("RS256", null, rsa.getPrivateKey(), PLAIN))
                        .id()
                        .value())
                .isEqualTo("alice");
        String byThird = token("RS256", null, third.getPrivateKey(), PLAIN);
        assertRefused(byThird, Reason.INVALID_TOKEN);
        published.add(third);
        now = now.plusSeconds(1);
        assertThat(plain.verify(byThird).id().value()).isEqualTo("alice");
    }

    @Test
    void theWarmUpTokenHasNoRoleAndEndsWithTheWarmUp() {
        List<String> tokens = new ArrayList<>();
        plain.withWarmUpToken((token, caller) -> {
            assertThat(plain.verify(token).actor().hasPlatformRole()).isFalse();
            tokens.add(token);
        });

        assertRefused(tokens.get(0), Reason.INVALID_TOKEN);
    }

    private void assertRefused(String token, Reason reason) {
        assertThatThrownBy(() -> plain.verify(token))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }

    private TokenVerifier verifier(
            String issuers, String audience, String rolesClaim, boolean assumeEmailVerified, Set<String> admins) {
        return verifier(
                issuers,
                audience,
                rolesClaim,
                assumeEmailVerified,
                admins,
                ((InstantSource) () -> now).withZone(ZoneOffset.UTC));
    }

    private TokenVerifier verifier(
            String issuers,
            String audience,
            String rolesClaim,
            boolean assumeEmailVerified,
            Set<String> admins,
            Clock clock) {
        URI keys = URI.create("http://127.0.0.1:" + provider.getAddress().getPort());
        AuthSettings settings = new TestSettings(
                Set.of(issuers.split(",", -1)),
                keys,
                Set.of(audience),
                rolesClaim,
                assumeEmailVerified,
                Optional.of(admins),
                Optional.empty());
        return new TokenVerifier(settings, clock);
    }

    private String signed(PublicJsonWebKey key, String claims) throws JoseException {
        return token(key.equals(rsa) ? "RS256" : "ES256", key.getKeyId(), key.getPrivateKey(), claims);
    }

    private String token(String algorithm, String keyId, Key key, String claims) throws JoseException {
        JsonWebSignature token = new JsonWebSignature();
        token.setAlgorithmConstraints(AlgorithmConstraints.NO_CONSTRAINTS);
        token.setAlgorithmHeaderValue(algorithm);
        if (keyId != null) {
            token.setKeyIdHeaderValue(keyId);
        }
        token.setKey(key);
        token.setPayload("{" + claims + ", \"exp\": " + (now.getEpochSecond() + 3600) + "}");
        return token.getCompactSerialization();
    }

    private static PublicJsonWebKey named(PublicJsonWebKey key, String id) {
        key.setKeyId(id);
        return key;
    }
}
