package dev.gatehouse.runtime.auth;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.runtime.settings.Failures;
import java.security.Key;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.logging.Logger;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.VerificationJwkSelector;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/**
 * Fetches and caches the identity provider's public keys. SmallRye's resolver is not used because it cannot tell an
 * unknown key (401) from a failed fetch (503).
 */
final class SigningKeys {
    private static final Logger LOG = Logger.getLogger(SigningKeys.class);

    // Limits the fetch rate, so that tokens with made-up key ids cannot make us flood the provider.
    private static final Duration MIN_INTERVAL = Duration.ofSeconds(1);

    private final IdentityProvider provider;
    private final Clock clock;
    private final AtomicLong withdrawals = new AtomicLong();
    private volatile List<JsonWebKey> keys = List.of();

    private CompletableFuture<Void> lastFetch = CompletableFuture.completedFuture(null);
    private Instant lastAttempt = Instant.EPOCH;

    SigningKeys(IdentityProvider provider, Clock clock) {
        this.provider = provider;
        this.clock = clock;
    }

    /**
     * Finds the token's key. Blocks only to fetch an unknown key, so cached keys still work while the provider is down.
     */
    Optional<PublicKey> forToken(JsonWebSignature token) throws JoseException {
        Optional<PublicKey> known = select(token);
        if (known.isPresent()) {
            return known;
        }
        try {
            refresh().join();
        } catch (CompletionException e) {
            throw ApiException.unavailable("The identity provider", e);
        }
        return select(token);
    }

    Optional<PublicKey> any() {
        return keys.stream()
                .map(JsonWebKey::getKey)
                .filter(PublicKey.class::isInstance)
                .map(PublicKey.class::cast)
                .findFirst();
    }

    /** Counts the fetches in which a key disappeared. A cached token must be verified again when this count changes. */
    long withdrawals() {
        return withdrawals.get();
    }

    /** Picks the key by its id. A token without a key id is tried against every key of the right type. */
    private Optional<PublicKey> select(JsonWebSignature token) throws JoseException {
        List<JsonWebKey> candidates = new VerificationJwkSelector().selectList(token, keys);
        boolean named = token.getKeyIdHeaderValue() != null && candidates.size() == 1;
        for (JsonWebKey candidate : candidates) {
            if (candidate.getKey() instanceof PublicKey key && (named || isSignedBy(token, key))) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    private static boolean isSignedBy(JsonWebSignature token, PublicKey key) {
        try {
            token.setKey(key);
            return token.verifySignature();
        } catch (JoseException e) {
            // The key has the wrong size for this signature, or is too weak to use.
            return false;
        }
    }

    synchronized CompletableFuture<Void> refresh() {
        Instant now = clock.instant();
        if (lastFetch.isDone() && !now.isBefore(lastAttempt.plus(MIN_INTERVAL))) {
            lastAttempt = now;
            lastFetch = provider.keys().thenAccept(this::adopt).whenComplete((done, failure) -> {
                if (failure != null) {
                    LOG.warnf("The provider's keys are not refreshed. %s", Failures.inBrief(failure));
                }
            });
        }
        return lastFetch;
    }

    private void adopt(List<JsonWebKey> fetched) {
        List<Key> before = keys.stream().map(JsonWebKey::getKey).toList();
        keys = fetched;
        if (!fetched.stream().map(JsonWebKey::getKey).toList().containsAll(before)) {
            withdrawals.incrementAndGet();
        }
    }
}
