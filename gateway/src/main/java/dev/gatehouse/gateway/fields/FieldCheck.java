package dev.gatehouse.gateway.fields;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.input.JsonText;
import io.vertx.core.buffer.Buffer;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one route does with a field that the document does not list. Values are the services' to check. */
public final class FieldCheck {
    /* What clients send to a route that takes no body. */
    private static final Set<String> NO_FIELDS = Set.of("", "null", "[]", "\"\"");

    private enum Policy {
        REFUSE,
        IGNORE,
        IGNORE_UNLESS_LENGTH
    }

    private final Policy policy;
    private final KnownFields query;
    private final KnownFields body;
    private final boolean takesJson;

    /** {@code pathItem} is the part of the document that holds the operation. */
    public FieldCheck(JsonNode document, JsonNode pathItem, JsonNode operation) {
        policy = switch (operation.path("x-unknown-fields").asText()) {
            case "" -> Policy.REFUSE;
            case "ignore" -> Policy.IGNORE;
            case "ignore-unless-length" -> Policy.IGNORE_UNLESS_LENGTH;
            default ->
                throw new IllegalStateException("In openapi.yaml, set x-unknown-fields of "
                        + operation.path("operationId").asText() + " to ignore or ignore-unless-length, or remove it.");
        };
        query = KnownFields.ofQuery(
                document,
                Stream.of(pathItem, operation)
                        .flatMap(part -> part.path("parameters").valueStream()));
        JsonNode content = operation.path("requestBody").path("content");
        body = KnownFields.ofBody(
                document,
                content.valueStream()
                        .findFirst()
                        .orElse(MissingNode.getInstance())
                        .path("schema"));
        takesJson = content.has("application/json");
    }

    public boolean ignoresAll() {
        return policy == Policy.IGNORE;
    }

    /** {@code target} is a path, perhaps with a query, in ASCII. */
    public void checkQuery(String target) {
        int mark = target.indexOf('?');
        if (mark >= 0) {
            check(onField -> EncodedFields.read(target.substring(mark + 1), query, onField));
        }
    }

    /** Takes time in proportion to the body's size. */
    public void checkBody(Buffer sent, @Nullable String contentType) {
        check(onField -> {
            String text = textOf(sent, contentType);
            // A service refuses what is not the JSON that it takes, but never looks at a body where it takes none.
            if (!JsonFields.read(text, body, onField) && !takesJson && !NO_FIELDS.contains(text.strip())) {
                MultipartFields.of(contentType, body, onField)
                        .ifPresentOrElse(form -> form.read(sent), () -> EncodedFields.read(text, body, onField));
            }
        });
    }

    /** Returns the check of one streamed form. It must see each chunk before the service does. */
    public Consumer<Buffer> formCheck(@Nullable String contentType) {
        return MultipartFields.of(contentType, body, this::requireKnown)
                .filter(form -> policy == Policy.REFUSE)
                .<Consumer<Buffer>>map(form -> form::read)
                .orElse(chunk -> {});
    }

    private void check(Consumer<Consumer<SentField>> read) {
        if (policy == Policy.REFUSE) {
            read.accept(this::requireKnown);
        } else if (policy == Policy.IGNORE_UNLESS_LENGTH) {
            MisnamedLength lengths = new MisnamedLength(body);
            read.accept(lengths);
            lengths.requireNone();
        }
    }

    private void requireKnown(SentField sent) {
        if (!sent.isKnown()) {
            boolean inQuery = sent.place().equals(query);
            throw Reason.UNKNOWN_FIELD.because(sent.label() + " is not a " + (inQuery ? "query parameter" : "field")
                    + " of this route. " + advice(sent, inQuery));
        }
    }

    private String advice(SentField sent, boolean inQuery) {
        if ((inQuery ? body : query).find(sent.name()) != null) {
            return inQuery ? "Send it in the body." : "Send it in the query.";
        }
        String beside =
                sent.place().fields().stream().map(KnownFields.Field::name).collect(Collectors.joining(", "));
        return Nearest.to(sent, inQuery ? query : body)
                .map(nearest -> "The nearest is " + nearest.path() + ". Known here: " + beside + ".")
                .orElse("It takes none.");
    }

    /** Bytes that are no valid text may still hold names in ASCII. */
    private static String textOf(Buffer sent, @Nullable String contentType) {
        try {
            return JsonText.of(sent.getBytes(), contentType);
        } catch (ApiException undecodable) {
            return sent.toString(ISO_8859_1);
        }
    }
}
