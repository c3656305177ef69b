package dev.gatehouse.runtime.boot;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import dev.gatehouse.runtime.settings.Failures;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Asks a service about itself over {@code /internal}, from a process in which Quarkus has not started. */
public final class ServiceProbe {
    private static final Duration LIMIT = Duration.ofSeconds(3);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String service;
    private final Environment environment;

    public ServiceProbe(String service, Environment environment) {
        this.service = service;
        this.environment = environment;
    }

    public String variable() {
        return Environment.variableFor("gatehouse." + service + "-url");
    }

    public boolean isConfigured() {
        return environment.get(variable()).isPresent();
    }

    /** Returns nothing if the service is of the first release, which lacks the route. Throws {@link BadSetting}. */
    public Optional<JsonNode> ask(String path) {
        HttpResponse<String> response = send(path);
        JsonNode body = parse(response.body());
        String reason = body.at("/error/reason").asText();
        if (response.statusCode() == 200 && body.isObject()) {
            return Optional.of(body);
        }
        if (reason.equals(Reason.ROUTE_NOT_FOUND.wireName())) {
            return Optional.empty();
        }
        if (reason.equals(Reason.INVALID_TOKEN.wireName())) {
            throw new BadSetting(
                    "It refuses this module's credential. Give all modules the same GATEHOUSE_INTERNAL_SECRET");
        }
        throw unreachable("it answered " + response.statusCode());
    }

    private HttpResponse<String> send(String path) {
        try {
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create(environment.require(variable())).resolve(path))
                    .header("Authorization", "Bearer " + environment.require("GATEHOUSE_INTERNAL_SECRET"))
                    .header(Format.HEADER, Integer.toString(Format.CURRENT))
                    .POST(HttpRequest.BodyPublishers.noBody())
                    .build();
            return HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .build()
                    .sendAsync(request, HttpResponse.BodyHandlers.ofString())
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
