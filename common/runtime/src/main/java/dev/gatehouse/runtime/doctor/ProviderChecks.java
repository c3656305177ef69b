package dev.gatehouse.runtime.doctor;

import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.auth.Discovery;
import dev.gatehouse.runtime.auth.IdentityProvider;
import dev.gatehouse.runtime.settings.BadSetting;
import java.security.Key;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jose4j.jwk.JsonWebKey;

/** Tries the identity provider's signing keys and its discovery document. */
final class ProviderChecks {
    /* A new JVM with little CPU needs seconds for its first TLS handshake, which is no fault of the provider's. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final AuthSettings settings;
    private final IdentityProvider provider;
    private final Report report;

    ProviderChecks(AuthSettings settings, Report report) {
        this.settings = settings;
        this.provider = new IdentityProvider(settings, Clock.systemUTC(), PATIENCE);
        this.report = report;
    }

    void run(boolean servesConsole) {
        report.check("provider's keys", this::keys);
        if (servesConsole) {
            report.check("console's sign-in", this::signIn);
        }
    }

    private String keys() {
        List<Key> keys = signingKeys(await(provider.keys()));
        if (keys.isEmpty()) {
            throw new BadSetting("The provider publishes no signing key. Give it an asymmetric key, or check "
                    + (settings.jwksUrl().isPresent() ? "GATEHOUSE_AUTH_JWKS_URL" : "GATEHOUSE_AUTH_ISSUER"));
        }
        if (settings.jwksUrl().isPresent()) {
            // Discovery is optional beside a JWKS URL, but where it works it shows up another realm's keys.
            List<Key> issuers = signingKeys(provider.discoveredKeys()
                    .exceptionally(failure -> List.of())
                    .join());
            if (!issuers.isEmpty() && Collections.disjoint(keys, issuers)) {
                throw new BadSetting(
                        "They are not the issuer's keys. Correct GATEHOUSE_AUTH_JWKS_URL, or leave it out");
            }
        }
        // This second fetch is warm, so it must meet the limit that a serving module has.
        await(provider.keys().orTimeout(IdentityProvider.FETCH_LIMIT.toMillis(), TimeUnit.MILLISECONDS));
        return keys.size() + " can verify tokens";
    }

    private String signIn() {
        try {
            Discovery found = await(provider.discovery());
            if (found.authorization() == null || found.token() == null) {
                throw new BadSetting("The provider offers no authorization code flow");
            }
            return "The provider publishes its endpoints";
        } catch (BadSetting e) {
            throw new BadSetting(
                    e.getMessage() + ". If you do not use the console, set GATEHOUSE_CONSOLE_ENABLED=false");
        }
    }

    private static List<Key> signingKeys(List<JsonWebKey> published) {
        return published.stream()
                .filter(key -> key.getKey() instanceof PublicKey && !"enc".equals(key.getUse()))
                .map(JsonWebKey::getKey)
                .toList();
    }

    private static <T> T await(CompletableFuture<T> fetch) {
        try {
            return fetch.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadSetting known
                    ? known
                    : new BadSetting(
                            "The provider is too slow. Check GATEHOUSE_AUTH_ISSUER and GATEHOUSE_AUTH_DISCOVERY_URL");
        }
    }
}
