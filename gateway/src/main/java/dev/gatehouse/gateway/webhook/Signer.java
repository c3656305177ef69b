package dev.gatehouse.gateway.webhook;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import dev.gatehouse.contract.text.InvalidValue;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Signs a request as Standard Webhooks says. During a rotation it has two keys, and signs with both. */
record Signer(List<Webhook> keys) {
    private static final int MIN_KEY_BYTES = 24;

    static Signer parse(String secrets) {
        String[] parts = secrets.split(",", -1);
        if (parts.length > 2) {
            throw new InvalidValue("must be one secret, or two separated by a comma");
        }
        return new Signer(Stream.of(parts).map(String::strip).map(Signer::key).toList());
    }

    /** Returns the value of the header {@code webhook-signature}. */
    String sign(String id, long epochSeconds, String body) {
        StringJoiner signatures = new StringJoiner(" ");
        try {
            for (Webhook key : keys) {
                signatures.add(key.sign(id, epochSeconds, body));
            }
        } catch (WebhookSigningException e) {
            throw new IllegalStateException("Every JDK has HMAC-SHA256", e);
        }
        return signatures.toString();
    }

    /** The library itself would take a key of one byte. */
    private static Webhook key(String secret) {
        try {
            if (secret.startsWith(Webhook.SECRET_PREFIX)) {
                byte[] bytes = Base64.getDecoder().decode(secret.substring(Webhook.SECRET_PREFIX.length()));
                if (bytes.length >= MIN_KEY_BYTES) {
                    return new Webhook(bytes);
                }
            }
        } catch (IllegalArgumentException | EmptyWebhookSecretException notAKey) {
            // Refused below.
        }
        throw new InvalidValue("must be whsec_ and then at least " + MIN_KEY_BYTES
                + " bytes in base64, as from: echo whsec_$(openssl rand -base64 32)");
    }
}
