package dev.gatehouse.gateway.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.text.InvalidValue;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs a request as Standard Webhooks says. During a rotation it has two keys, and signs with both. */
final class Signer {
    private static final String PREFIX = "whsec_";
    private static final String ALGORITHM = "HmacSHA256";
    private static final int MIN_KEY_BYTES = 24;

    private final List<SecretKeySpec> keys;

    private Signer(List<SecretKeySpec> keys) {
        this.keys = keys;
    }

    static Signer parse(String secrets) {
        String[] parts = secrets.split(",", -1);
        if (parts.length > 2) {
            throw new InvalidValue("must be one secret, or two separated by a comma");
        }
        return new Signer(Stream.of(parts).map(String::strip).map(Signer::key).toList());
    }

    /** Returns the value of the header {@code webhook-signature}. */
    String sign(String id, long epochSeconds, byte[] body) {
        byte[] head = (id + "." + epochSeconds + ".").getBytes(UTF_8);
        return keys.stream().map(key -> "v1," + hmac(key, head, body)).collect(Collectors.joining(" "));
    }

    private static String hmac(SecretKeySpec key, byte[] head, byte[] body) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            mac.update(head);
            return Base64.getEncoder().encodeToString(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }

    private static SecretKeySpec key(String secret) {
        try {
            byte[] bytes = secret.startsWith(PREFIX)
                    ? Base64.getDecoder().decode(secret.substring(PREFIX.length()))
                    : new byte[0];
            if (bytes.length >= MIN_KEY_BYTES) {
                return new SecretKeySpec(bytes, ALGORITHM);
            }
        } catch (IllegalArgumentException notBase64) {
            // Refused below.
        }
        throw new InvalidValue("must be whsec_ and then at least " + MIN_KEY_BYTES
                + " bytes in base64, as from: echo whsec_$(openssl rand -base64 32)");
    }
}
