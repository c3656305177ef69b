package dev.gatehouse.kit.idempotency;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.kit.address.Addresses;
import dev.gatehouse.kit.data.Redaction;
import dev.gatehouse.runtime.json.Json;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request's result as JSON, with what an erasure finds it by.
 *
 * @param named the values of the fields that may hold a user's id
 * @param addressHash that of the address, if the result is an invite to one
 */
record StoredAnswer(
        String text, List<String> named, @Nullable String addressHash) {
    private static final Pattern FIELD_OF_USERS = Pattern.compile(".*_(ids?|by)|added");

    static StoredAnswer of(Record result, Json json) {
        String text = json.write(result);
        return of(text, json.read(text, JsonNode.class));
    }

    static StoredAnswer of(String text, JsonNode answer) {
        return new StoredAnswer(
                text,
                namesIn(answer, "").distinct().toList(),
                Redaction.invitedAddress(answer).map(Addresses::hashOfInvited).orElse(null));
    }

    private static Stream<String> namesIn(JsonNode value, String field) {
        if (value.isObject()) {
            return value.propertyStream().flatMap(inner -> namesIn(inner.getValue(), inner.getKey()));
        }
        if (value.isArray()) {
            return value.valueStream().flatMap(item -> namesIn(item, field));
        }
        return value.isTextual() && FIELD_OF_USERS.matcher(field).matches()
                ? Stream.of(value.textValue())
                : Stream.empty();
    }
}
