package dev.gatehouse.sdk;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks the webhooks of one endpoint. */
public final class Webhooks {
    private final Webhook verifier;

    /** {@code secret} starts with {@code whsec_}. */
    public Webhooks(String secret) {
        try {
            verifier = new Webhook(secret);
        } catch (Exception e) {
            throw new IllegalArgumentException("The secret must be whsec_ and then base64.", e);
        }
    }

    /**
     * Returns the request's event.
     *
     * @param body the text as it came, read as UTF-8
     * @param header looks up one of the request's headers, as {@code request::getHeader} does
     * @throws WebhookVerificationException if the signature is wrong or over five minutes old
     */
    public Event verify(String body, Function<String, @Nullable String> header) throws WebhookVerificationException {
        Map<String, List<String>> headers = new HashMap<>();
        for (String name : List.of("webhook-id", "webhook-timestamp", "webhook-signature")) {
            Optional.ofNullable(header.apply(name)).ifPresent(value -> headers.put(name, List.of(value)));
        }
        verifier.verify(body, headers);
        return Event.parse(body);
    }
}
