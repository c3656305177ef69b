package dev.gatehouse.system.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Schema;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Probes for a route's credentials, its declared headers, and the two that every route reads. */
final class HeaderProbes {
    private static final int LONG = 16_000;
    private static final List<String> ANYWHERE =
            List.of("", "T".repeat(LONG), "T".repeat(32_000), "\u00ff\u00c0\u00ed\u00a0\u0080", "a\0b");
    private static final List<String> SECRETS = List.of(
            ".".repeat(LONG),
            " ".repeat(LONG) + "x",
            "\"a; b=\\",
            unsigned("{\"alg\":\"RS256\",\"kid\":[1e999999999]}", "{}"),
            unsigned("{\"alg\":7,\"typ\":{},\"crit\":0}", "[]"),
            unsigned(
                    "{\"alg\":\"RS256\"}",
                    "{\"sub\":\"\\ud800\",\"exp\":1e999999999,\"iat\":" + "9".repeat(9000) + "}"),
            unsigned("{\"a\":".repeat(2000), "[".repeat(2000)));
    private static final List<String> MEDIA_TYPES = List.of(
            "/",
            "application/json" + ";".repeat(LONG),
            "multipart/form-data; boundary=",
            "*/*",
            "application/json; charset=\"",
            "application/json; charset=" + "T".repeat(LONG),
            "application/json; charset=ISO-2022-CN",
            "multipart/form-data",
            "multipart/form-data; charset=?; boundary=" + Stage.BOUNDARY,
            "application/x-www-form-urlencoded; charset=?");

    private HeaderProbes() {}

    static List<Probe> of(Operation operation) {
        List<Probe> probes = new ArrayList<>();
        for (List<Credential> way : Credential.waysFor(operation)) {
            for (Credential credential : way) {
                Stream.concat(ANYWHERE.stream(), SECRETS.stream())
                        .map(secret -> new Probe(
                                "header " + credential.header(),
                                Probe.label(secret),
                                true,
                                stage -> stage.requestSigned(way)
                                        .withHeader(credential.header(), credential.prefix() + secret)))
                        .forEach(probes::add);
            }
        }
        for (JsonNode parameter : Schema.parameters(operation)) {
            if (parameter.get("in").asText().equals("header")) {
                String name = parameter.get("name").asText();
                Schema schema = Schema.of(parameter.get("schema"));
                ANYWHERE.forEach(value -> probes.add(probe(
                        name, value, !value.isEmpty() && !Validity.allows(name, schema, TextNode.valueOf(value)))));
            }
        }
        ANYWHERE.forEach(value -> probes.add(probe("X-Request-ID", value, false)));
        // A route that takes no body serves most of these, and each write that is served takes time.
        boolean takesBody = operation.definition().has("requestBody");
        (takesBody
                        ? Stream.concat(ANYWHERE.stream(), MEDIA_TYPES.stream())
                        : MEDIA_TYPES.stream().limit(3))
                .forEach(value -> probes.add(probe("Content-Type", value, false)));
        return probes;
    }

    private static Probe probe(String header, String value, boolean forbidden) {
        // Media types differ at their ends.
        String label = value.length() < 80 && value.contains("/") ? value : Probe.label(value);
        return new Probe(
                "header " + header, label, forbidden, stage -> stage.request().withHeader(header, value));
    }

    private static String unsigned(String header, String claims) {
        return Stream.of(header, claims, "no signature")
                .map(part -> Base64.getUrlEncoder().withoutPadding().encodeToString(part.getBytes(UTF_8)))
                .collect(Collectors.joining("."));
    }
}
