package dev.gatehouse.runtime.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.InvalidValue;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.contract.text.WireEnum;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses a request body, and turns Jackson's errors into messages that name the field at fault. */
public final class JsonBodies {
    private final ObjectMapper mapper;
    private final FieldNames names;

    public JsonBodies(ObjectMapper mapper) {
        this.mapper = mapper;
        this.names = new FieldNames(mapper);
    }

    public <T> T parse(byte[] bytes, @Nullable String contentType, Class<T> type) {
        return parse(JsonText.of(bytes, contentType), type);
    }

    public <T> T parse(String text, Class<T> type) {
        JsonNode tree = readTree(text);
        if (tree.isMissingNode() || tree.isNull()) {
            tree = mapper.createObjectNode();
        }
        if (!tree.isObject()) {
            throw Reason.INVALID_JSON.because("The request body must be a JSON object.");
        }
        return bind(tree, type);
    }

    public <T> T bind(JsonNode tree, Class<T> type) {
        names.normalize(tree, mapper.constructType(type));
        try {
            return mapper.treeToValue(tree, type);
        } catch (JsonMappingException e) {
            throw ApiException.invalidField(fieldOf(e), problemOf(e));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonNode readTree(String text) {
        try {
            return mapper.reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(text);
        } catch (StreamConstraintsException e) {
            throw Reason.INVALID_JSON.because("The request body is nested more than " + Limits.JSON_DEPTH
                    + " levels deep, or has an overlong number or key.");
        } catch (JsonProcessingException e) {
            throw Reason.INVALID_JSON.because("The request body is not valid JSON" + detailOf(e) + ".");
        } catch (NumberFormatException e) {
            throw Reason.INVALID_JSON.because("The request body is not valid JSON.");
        }
    }

    private static String detailOf(JsonProcessingException failure) {
        String message = failure.getOriginalMessage();
        String where = failure.getLocation() == null
                ? ""
                : " at line " + failure.getLocation().getLineNr() + ", column "
                        + failure.getLocation().getColumnNr();
        // Only the duplicate-field message is passed on. Jackson's other messages mention its own classes and options.
        return message.startsWith("Duplicate field") ? where + ": " + Text.cut(Text.storablePart(message), 200) : where;
    }

    private static String fieldOf(JsonMappingException failure) {
        StringBuilder path = new StringBuilder();
        for (JsonMappingException.Reference step : failure.getPath()) {
            if (step.getFieldName() == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
            }
        }
        return path.toString();
    }

    private static String problemOf(JsonMappingException failure) {
        return Causes.of(failure, InvalidValue.class)
                .findFirst()
                .map(InvalidValue::getMessage)
                .orElseGet(
                        () -> failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null
                                ? "must be " + describe(mismatch.getTargetType())
                                : "has the wrong type");
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .map(constant -> ((WireEnum) constant).wireName())
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        if (type == Boolean.class) {
            return "true or false";
        }
        return Collection.class.isAssignableFrom(type) ? "an array" : "an object";
    }
}
