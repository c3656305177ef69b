package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** The body of each route that lists sanctions. */
public record ListRequest(
        @Nullable String cursor,
        @Nullable Long limit,
        @Nullable UserId userId,
        @Nullable String query) implements RequestBody {

    /** Returns the text to search for, or null if there is none. */
    @Nullable
    String search() {
        String text = Text.trim(Fields.atMost("query", requireNonNullElse(query, ""), Limits.RAW_TEXT_CHARACTERS));
        if (!text.isEmpty() && userId != null) {
            throw ApiException.invalidField("query", "cannot be sent together with user_id");
        }
        return text.isEmpty() ? null : text;
    }
}
