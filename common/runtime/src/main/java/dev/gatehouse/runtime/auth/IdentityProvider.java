package dev.gatehouse.runtime.auth;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.runtime.settings.Authorities;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Failures;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** Fetches what the identity provider publishes: its discovery document and its signing keys. */
public final class IdentityProvider {
    /** How long a serving module waits for the provider. */
    public static final Duration FETCH_LIMIT = Duration.ofSeconds(3);

    private static final Duration DISCOVERY_LIFETIME = Duration.ofHours(1);

    private final AuthSettings settings;
    private final Clock clock;
    private final Duration fetchLimit;
    private final SSLContext tls;
    private final HttpClient client;
    private volatile @Nullable Known known;

    public IdentityProvider(AuthSettings settings, Clock clock) {
        this(settings, clock, FETCH_LIMIT);
    }

    public IdentityProvider(AuthSettings settings, Clock clock, Duration fetchLimit) {
        this.fetchLimit = fetchLimit;
        this.settings = settings;
        this.clock = clock;
        this.tls = Authorities.trusting(settings.caFile(), "GATEHOUSE_AUTH_CA_FILE");
        this.client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .connectTimeout(fetchLimit)
                .sslContext(tls)
                .build();
    }

    private record Known(Discovery discovery, Instant until) {}

    /** What another client needs in order to trust the provider. */
    public SSLContext tls() {
        return tls;
    }

    /** The future fails with a {@link BadSetting}. */
    public CompletableFuture<Discovery> discovery() {
        Known last = known;
        if (last != null && clock.instant().isBefore(last.until())) {
            return CompletableFuture.completedFuture(last.discovery());
        }
        return fetch(() -> Discovery.url(settings), "The discovery document", discoverySetting(), text -> {
            Discovery found = Discovery.parse(text, settings);
            known = new Known(found, clock.instant().plus(DISCOVERY_LIFETIME));
            return found;
        });
    }

    /** The keys that tokens are verified with. The future fails with a {@link BadSetting}. */
    public CompletableFuture<List<JsonWebKey>> keys() {
        return settings.jwksUrl()
                .map(url -> keysAt(url, "GATEHOUSE_AUTH_JWKS_URL"))
                .orElseGet(this::discoveredKeys)
                .orTimeout(fetchLimit.toMillis() + 100, TimeUnit.MILLISECONDS);
    }

    /** The keys that the discovery document names, even if a JWKS URL is set. */
    public CompletableFuture<List<JsonWebKey>> discoveredKeys() {
        return discovery().thenCompose(found -> keysAt(found.keys(), discoverySetting()));
    }

    private String discoverySetting() {
        return settings.discoveryUrl().isPresent()
                ? "GATEHOUSE_AUTH_DISCOVERY_URL"
                : "GATEHOUSE_AUTH_ISSUER, or set GATEHOUSE_AUTH_DISCOVERY_URL";
    }

    private CompletableFuture<List<JsonWebKey>> keysAt(URI url, String setting) {
        return fetch(() -> url, "The signing keys", setting, text -> {
            try {
                return new JsonWebKeySet(text).getJsonWebKeys();
            } catch (JoseException | ClassCastException e) {
                throw new IllegalArgumentException("the answer is not a key set");
            }
        });
    }

    private <T> CompletableFuture<T> fetch(Supplier<URI> url, String what, String setting, Function<String, T> reader) {
        return CompletableFuture.completedFuture(url)
                .thenCompose(where -> client.sendAsync(
                        HttpRequest.newBuilder(where.get()).timeout(fetchLimit).build(),
                        HttpResponse.BodyHandlers.ofString()))
                .orTimeout(fetchLimit.toMillis(), TimeUnit.MILLISECONDS)
                .thenApply(response -> {
                    if (response.statusCode() != 200) {
                        throw new IllegalArgumentException("the provider answered " + response.statusCode());
                    }
                    return reader.apply(response.body());
                })
                .exceptionally(failure -> {
                    boolean untrusted = Causes.of(failure, GeneralSecurityException.class)
                            .findAny()
                            .isPresent();
                    throw Causes.of(failure, BadSetting.class)
                            .findFirst()
                            .orElseGet(() -> new BadSetting(what + " could not be fetched: " + Failures.inBrief(failure)
                                    + ". Check " + (untrusted ? "GATEHOUSE_AUTH_CA_FILE" : setting)));
                });
    }
}
