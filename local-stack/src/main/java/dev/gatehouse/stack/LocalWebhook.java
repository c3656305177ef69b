package dev.gatehouse.stack;

import java.io.IOException;
import java.util.Map;

/** The endpoint that {@code --webhook} declares. Its name is {@code LOCAL}, and its secret is kept in the data folder. */
record LocalWebhook(String url) {
    private static final String PREFIX = "GATEHOUSE_WEBHOOKS_LOCAL_";

    LocalWebhook {
        if (!url.matches("https?://[^/@\\s]+(/\\S*)?")) {
            throw new StackProblem("--webhook must be an http or https URL, such as http://127.0.0.1:3000/webhook.");
        }
    }

    /** Hexadecimal digits are valid base64 too. */
    String secret(DataFolder data) throws IOException {
        return System.getenv().getOrDefault(PREFIX + "SECRET", "whsec_" + data.secret("webhook"));
    }

    Map<String, String> variables(DataFolder data) throws IOException {
        return Map.of(PREFIX + "URL", url, PREFIX + "SECRET", secret(data));
    }
}
