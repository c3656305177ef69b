package dev.gatehouse.stack;

import dev.gatehouse.issuer.Person;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** {@code ./run token}: asks the running stack's issuer for a token with a made-up profile. */
final class TokenClient {
    private static final Set<String> ROLES = Set.of("platform-admin", "platform-service");

    private TokenClient() {}

    static String fetch(DataFolder data, String user, List<String> roles) throws IOException, InterruptedException {
        if (user.isEmpty() || !ROLES.containsAll(roles)) {
            throw new StackProblem("Name a user, and for --role either platform-admin or platform-service.");
        }
        Person claims = Person.of(user, roles);
        String response;
        try {
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create(StackFile.ofRunningStack(data).issuer() + "/token"))
                    .timeout(Duration.ofSeconds(10))
                    .POST(HttpRequest.BodyPublishers.ofByteArray(StackFile.JSON.writeValueAsBytes(claims)))
                    .build();
            response = HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.ofString())
                    .body();
        } catch (IOException e) {
            throw StackFile.notRunning(data);
        }
        return StackFile.JSON.readTree(response).required("access_token").asText();
    }
}
