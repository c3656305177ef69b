package dev.gatehouse.runtime.boot;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.About;
import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import dev.gatehouse.runtime.settings.Failures;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Asks a service about itself over {@code /internal}, also from a process in which Quarkus has not started. */
public final class ServiceProbe {
    private static final Duration LIMIT = Duration.ofSeconds(3);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(LIMIT)
            .build();
    private static final Map<String, List<String>> CALLED_BY = Map.of(
            "gateway", List.of("workspace-service", "moderation-service", "invite-service"),
            "moderation-service", List.of("workspace-service", "invite-service"),
            "invite-service", List.of("workspace-service"));

    private final String service;
    private final Environment environment;

    ServiceProbe(String service, Environment environment) {
        this.service = service;
        this.environment = environment;
    }

    public static List<ServiceProbe> calledBy(String module, Environment environment) {
        return CALLED_BY.getOrDefault(module, List.of()).stream()
                .map(service -> new ServiceProbe(service, environment))
                .toList();
    }

    public String service() {
        return service;
    }

    public String variable() {
        return Environment.variableFor("gatehouse." + service + "-url");
    }

    public boolean isConfigured() {
        return environment.get(variable()).isPresent();
    }

    /** Asks with the bare secret, which every format takes for this question. Throws {@link BadSetting}. */
    public About about() {
        HttpResponse<String> response = send(About.PATH, secret());
        // Format 1 lacks the route, as a gateway does, and format 2 lacks the field.
        if (reasonOf(response).equals(Reason.ROUTE_NOT_FOUND.wireName())) {
            return new About(service, 1);
        }
        JsonNode about = accepted(response);
        return new About(
                about.path("module").asText("another server"),
                about.path("format").asInt(2));
    }

    /** Throws {@link BadSetting}. */
    JsonNode ask(String path) {
        return accepted(send(path, Format.credential(secret())));
    }

    private String secret() {
        return environment.require("GATEHOUSE_INTERNAL_SECRET");
    }

    private static String reasonOf(HttpResponse<String> response) {
        return parse(response.body()).at("/error/reason").asText();
    }

    private JsonNode accepted(HttpResponse<String> response) {
        JsonNode body = parse(response.body());
        if (response.statusCode() == 200 && body.isObject()) {
            return body;
        }
        if (reasonOf(response).equals(Reason.INVALID_TOKEN.wireName())) {
            throw new BadSetting(
                    "It refuses this module's credential. Give all modules the same GATEHOUSE_INTERNAL_SECRET");
        }
        throw unreachable("it answered " + response.statusCode());
    }

    private HttpResponse<String> send(String path, String credential) {
        try {
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create(environment.require(variable())).resolve(path))
                    .header("Authorization", "Bearer " + credential)
                    .timeout(LIMIT)
                    .POST(HttpRequest.BodyPublishers.noBody())
                    .build();
            return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                    .orTimeout(LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        } catch (CompletionException e) {
            throw unreachable(Failures.inBrief(e));
        } catch (IllegalArgumentException e) {
            // The JDK's message would quote the header.
            throw new BadSetting(
                    variable()
                            + " is malformed, or GATEHOUSE_INTERNAL_SECRET has a character that no header may hold, such as a line break");
        }
    }

    private BadSetting unreachable(String why) {
        return new BadSetting(
                "It cannot be reached: " + why + ". Check " + variable() + ", and that its pods are ready");
    }

    private static JsonNode parse(String body) {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException e) {
            return JSON.missingNode();
        }
    }
}
