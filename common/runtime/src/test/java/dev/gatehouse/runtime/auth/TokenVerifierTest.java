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
import java.security.Key;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.EcJwkGenerator;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.OkpJwkGenerator;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.keys.EllipticCurves;
import org.jose4j.keys.HmacKey;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tokens in each provider's shape, with the settings that docs/identity.md gives, against a key server of our own. */
class TokenVerifierTest {
    private static final String PLAIN = """
            "iss": "https://id.example.com", "aud": "gatehouse", "sub": "alice"
            """;

    /* Making an RSA key takes longer than any of the tests. */
    private static PublicJsonWebKey rsa;

    private final PublicJsonWebKey ec = named(EcJwkGenerator.generateJwk(EllipticCurves.P256), "ec");
    private final List<JsonWebKey> published = new CopyOnWriteArrayList<>(List.of(rsa));
    private final AtomicInteger fetches = new AtomicInteger();
    private final HttpServer provider =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final TokenVerifier plain = verifier("");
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

    @BeforeAll
    static void makeKey() throws JoseException {
        rsa = named(RsaJwkGenerator.generateJwk(2048), "rsa");
    }

    @AfterEach
    void stopProvider() {
        provider.stop(0);
    }

    @Test
    void auth0() throws JoseException {
        Caller caller = verifier(
                        "ISSUER=https://tenant.eu.auth0.com/ AUDIENCE=https://gatehouse.example.com ROLES_CLAIM=https://example.com/roles")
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
        Caller caller = verifier("ISSUER=" + issuer
                        + " AUDIENCE=5d2c9e47-81aa-4f36-b0d3-19e6a7c3f852 ROLES_CLAIM=roles ASSUME_EMAIL_VERIFIED=true")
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
                        "ISSUER=https://accounts.google.com,accounts.google.com AUDIENCE=1-a.apps.googleusercontent.com PLATFORM_ADMINS=110248495921238986420")
                .verify(signed(rsa, "\"iss\": \"" + issuer + "\"" + """
                        , "aud": "1-a.apps.googleusercontent.com", "sub": "110248495921238986420", "at_hash": "x", "nonce": "y",
                        "email": "alice@example.com", "email_verified": true, "name": "Alice", "picture": "https://example.com/a"
                        """));

        assertThat(caller.actor().platformAdmin()).isTrue();
        assertThat(caller.picture()).isEqualTo("https://example.com/a");
    }

    @Test
    void oktaKeepsTheIdOfARenamedAccount() throws JoseException {
        TokenVerifier okta = verifier("ISSUER=https://acme.okta.com/oauth2/aus1 USER_ID_CLAIM=uid");
        String claims = """
                "ver": 1, "iss": "https://acme.okta.com/oauth2/aus1", "aud": "gatehouse", "cid": "0oa1", "uid": "00u1ab",
                "scp": ["openid"], "groups": ["Everyone", "platform-admin"], "sub":
                """;

        for (String login : List.of("\"troll@example.com\"", "\"renamed@example.com\"")) {
            assertThat(okta.verify(signed(rsa, claims + login)).actor())
                    .isEqualTo(new Actor(new UserId("00u1ab"), true, false));
        }
    }

    @Test
    void cognito() throws JoseException {
        String issuer = "https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_a1";
        TokenVerifier cognito = verifier(
                "ISSUER=" + issuer + " AUDIENCE=web,phone AUDIENCE_CLAIM=client_id ROLES_CLAIM=cognito:groups");
        String claims = """
                "iss": "%s", "sub": "a1b2-c3", "cognito:groups": ["platform-admin"], "client_id": "%s", "token_use": "%s"
                """;

        assertThat(cognito.verify(signed(rsa, claims.formatted(issuer, "phone", "access")))
                        .actor())
                .isEqualTo(new Actor(new UserId("a1b2-c3"), true, false));
        assertThatThrownBy(() -> cognito.verify(
                        signed(rsa, claims.formatted(issuer, "another", "access") + ", \"aud\": \"web\"")))
                .hasMessageContaining("client_id does not name this API");
        assertThatThrownBy(() -> cognito.verify(signed(rsa, claims.formatted(issuer, "web", "id"))))
                .hasMessageContaining("Send an access token");
    }

    @Test
    void zitadel() throws JoseException {
        Caller caller = verifier(
                        "ISSUER=https://acme.zitadel.cloud AUDIENCE=2231 ROLES_CLAIM=urn:zitadel:iam:org:project:2231:roles")
                .verify(signed(rsa, """
                        "iss": "https://acme.zitadel.cloud", "sub": "7781", "aud": ["9912@chat", "2231"],
                        "urn:zitadel:iam:org:project:2231:roles": {"platform-service": {"1021": "acme.zitadel.cloud"}}
                        """));

        assertThat(caller.actor()).isEqualTo(new Actor(new UserId("7781"), false, true));
    }

    @Test
    void logto() throws JoseException {
        PublicJsonWebKey key = named(EcJwkGenerator.generateJwk(EllipticCurves.P384), "logto");
        published.add(key);

        Caller caller = verifier(
                        "ISSUER=https://acme.logto.app/oidc AUDIENCE=https://gatehouse.example.com ROLES_CLAIM=scope")
                .verify(token("ES384", "logto", key.getPrivateKey(), """
                        "iss": "https://acme.logto.app/oidc", "sub": "k3v9x", "aud": "https://gatehouse.example.com",
                        "client_id": "web", "scope": "read platform-admin"
                        """));

        assertThat(caller.actor()).isEqualTo(new Actor(new UserId("k3v9x"), true, false));
    }

    @Test
    void authentik() throws JoseException {
        Caller caller = verifier("ISSUER=https://sso.example.com/application/o/chat/ AUDIENCE=Xk29")
                .verify(signed(rsa, """
                        "iss": "https://sso.example.com/application/o/chat/", "sub": "9f86d081", "aud": "Xk29", "azp": "Xk29",
                        "uid": "random", "groups": ["platform-admin"], "email": "a@example.com", "email_verified": false
                        """));

        assertThat(caller.actor()).isEqualTo(new Actor(new UserId("9f86d081"), true, false));
        assertThat(caller.emailVerified()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"})
    void eachAsymmetricAlgorithmIsVerified(String algorithm) throws JoseException {
        PublicJsonWebKey key = named(keyFor(algorithm), "current");
        published.add(key);

        assertThat(plain.verify(token(algorithm, "current", key.getPrivateKey(), PLAIN))
                        .id()
                        .value())
                .isEqualTo("alice");
        assertRefused(token(algorithm, "current", keyFor(algorithm).getPrivateKey(), PLAIN), Reason.INVALID_TOKEN);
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
        TokenVerifier idle = verifier("", Clock.systemUTC());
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

    private TokenVerifier verifier(String settings) {
        return verifier(settings, ((InstantSource) () -> now).withZone(ZoneOffset.UTC));
    }

    private TokenVerifier verifier(String settings, Clock clock) {
        return new TokenVerifier(
                TestSettings.of(
                        "JWKS_URL=http://127.0.0.1:" + provider.getAddress().getPort() + " " + settings),
                clock);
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

    private static PublicJsonWebKey keyFor(String algorithm) throws JoseException {
        return switch (algorithm) {
            case "ES256" -> EcJwkGenerator.generateJwk(EllipticCurves.P256);
            case "ES384" -> EcJwkGenerator.generateJwk(EllipticCurves.P384);
            case "ES512" -> EcJwkGenerator.generateJwk(EllipticCurves.P521);
            case "EdDSA" -> OkpJwkGenerator.generateJwk("Ed25519");
            default -> RsaJwkGenerator.generateJwk(2048);
        };
    }

    private static PublicJsonWebKey named(PublicJsonWebKey key, String id) {
        key.setKeyId(id);
        return key;
    }
}
