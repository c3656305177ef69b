package dev.gatehouse.kit.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.db.Scan;
import dev.gatehouse.runtime.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Takes an erased user's texts out of stored JSON: an event's data, an audit entry's metadata or a stored answer. */
public final class Redaction {
    private static final List<String> ABOUT_A_USER =
            List.of("reason", "reason_detail", "statement", "note", "old_nickname", "new_nickname");
    /* An invite's label often names the person whom it is for. */
    private static final List<String> OF_AN_INVITE = List.of("invited_email", "label");

    private Redaction() {}

    /** Removes what moderators wrote. A platform ban keeps its {@code reason}, which is one of five fixed categories. */
    public static void removeTexts(ObjectNode data) {
        List<String> fields = data.path("scope").asText().equals("platform")
                ? ABOUT_A_USER.subList(1, ABOUT_A_USER.size())
                : ABOUT_A_USER;
        Stream.of(data, data.path("old"), data.path("new"))
                .filter(JsonNode::isObject)
                .forEach(part -> ((ObjectNode) part).remove(fields));
    }

    public static Optional<String> invitedAddress(JsonNode data) {
        return Optional.ofNullable(data.path("invited_email").textValue());
    }

    /** Removes an invite's address and label. */
    public static void removeAddress(ObjectNode data) {
        data.remove(OF_AN_INVITE);
    }

    /** Removes an invite's label if the user wrote it, which an adoption does not change. */
    public static void removeLabel(ObjectNode data, UserId user) {
        if (user.value()
                .equals(data.path(data.has("first_created_by") ? "first_created_by" : "created_by")
                        .textValue())) {
            data.remove("label");
        }
    }

    /** Applies the change to each row's JSON, and returns the rows that it altered. */
    public static List<Scan.Found> altered(List<Scan.Found> rows, Json json, Consumer<ObjectNode> change) {
        List<Scan.Found> altered = new ArrayList<>();
        for (Scan.Found row : rows) {
            ObjectNode before = json.read(row.text(), ObjectNode.class);
            ObjectNode after = before.deepCopy();
            change.accept(after);
            if (!after.equals(before)) {
                altered.add(new Scan.Found(row.id(), json.write(after)));
            }
        }
        return altered;
    }
}
