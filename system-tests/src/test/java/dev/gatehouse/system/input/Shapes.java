package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Schema;
import dev.gatehouse.system.support.WireReply;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks one route's responses against the OpenAPI document. */
final class Shapes {
    private static final Pattern MESSAGE = Pattern.compile("\"message\":\"(?:[^\"\\\\]++|\\\\.)*+\"");
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,9})?Z");
    /* A ULID, an invite's code, or what User.unique gives. */
    private static final Pattern RANDOM =
            Pattern.compile("\\b(?=[a-zA-Z]{0,31}\\d)[0-9a-zA-Z]{10,32}\\b(?=[^\",:]{0,64}\")");

    private final Operation operation;
    // Validation is slow, and most answers differ only in a message, in ids and in times.
    private final Set<String> passed = new HashSet<>();

    Shapes(Operation operation) {
        this.operation = operation;
    }

    /** Throws an {@link AssertionError} for an answer that the document does not describe. */
    void check(Request request, WireReply reply) {
        if (request.refusalByHttp().isPresent()) {
            assertThat(reply.status()).isEqualTo(request.refusalByHttp().get());
            return;
        }
        String shape = reply.status() + reply.headers().get("content-type") + shapeOf(reply.text());
        if (passed.contains(shape)) {
            return;
        }
        if (isOpenToAnyPath(reply)) {
            JsonNode anyError =
                    Schema.of(operation.definition().at("/responses/500")).node();
            assertHasRequiredFields(
                    Schema.of(anyError.at("/content/application~1json/schema")), Json.parse(reply.text()));
        } else {
            reply.check(operation);
        }
        passed.add(shape);
    }

    private static String shapeOf(String body) {
        String timeless =
                TIME.matcher(MESSAGE.matcher(body).replaceAll("message")).replaceAll("time");
        return RANDOM.matcher(timeless).replaceAll(id -> "id" + id.group().length());
    }

    /** The document's introduction lets any path answer 400 for a malformed URL, and 404 where it fits no route. */
    private boolean isOpenToAnyPath(WireReply reply) {
        return !operation.definition().get("responses").has("" + reply.status())
                && ((reply.status() == 400 && reply.text().contains("The URL"))
                        || (reply.status() == 404 && reply.text().contains("route")));
    }

    private static void assertHasRequiredFields(Schema schema, JsonNode value) {
        schema.properties().forEach((name, inner) -> {
            if (schema.requires(name)) {
                assertThat(value.hasNonNull(name)).as("%s in %s", name, value).isTrue();
                assertHasRequiredFields(inner, value.get(name));
            }
        });
    }
}
