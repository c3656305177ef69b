package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.runtime.input.Fields;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of every request that imposes or changes a sanction. A request includes them with {@code @JsonUnwrapped}. */
public record SanctionFields(
        @Nullable Long durationHours,
        @Nullable Long durationSeconds,
        @Nullable Long expiresInHours,
        @Nullable Instant expiresAt,
        @Nullable String statement,
        @Nullable Category category,
        @Nullable Boolean automated) {
    /** Returns the one length that was sent, or null if there is none. */
    public @Nullable Length length(Duration limit) {
        Map<String, Length> sent = lengthsByField(limit);
        List<String> names = List.copyOf(sent.keySet());
        if (names.size() > 1) {
            throw ApiException.invalidField(names.get(1), "cannot be sent together with " + names.get(0));
        }
        return names.isEmpty() ? null : sent.get(names.get(0));
    }

    private Map<String, Length> lengthsByField(Duration limit) {
        Map<String, Length> sent = new LinkedHashMap<>();
        if (durationHours != null) {
            sent.put("duration_hours", new Length.Lasting(Fields.hours("duration_hours", durationHours, limit)));
        }
        if (durationSeconds != null) {
            sent.put(
                    "duration_seconds", new Length.Lasting(Fields.seconds("duration_seconds", durationSeconds, limit)));
        }
        if (expiresInHours != null) {
            sent.put("expires_in_hours", new Length.Lasting(Fields.hours("expires_in_hours", expiresInHours, limit)));
        }
        if (expiresAt != null) {
            sent.put("expires_at", new Length.Ending(expiresAt, limit));
        }
        return sent;
    }

    /** Returns the length of a sanction that must have one. {@code usual} is the field that a refusal names. */
    public Length requiredLength(String usual, Duration limit) {
        return Fields.required(usual, length(limit));
    }

    /** Refuses these fields where no sanction is imposed, and they would be dropped. */
    public void notFor(String what) {
        Explanation grounds = requireNonNullElse(explanation(), Explanation.NONE);
        lengthsByField(Limits.BAN_DURATION).keySet().forEach(field -> Fields.notFor(what, field, true));
        Fields.notFor(what, "statement", grounds.statement() != null);
        Fields.notFor(what, "category", grounds.category() != null);
        Fields.notFor(what, "automated", grounds.automated());
    }

    public @Nullable Explanation explanation() {
        String shown = Fields.text("statement", statement, Limits.STATEMENT_CHARACTERS);
        return new Explanation(shown, category, Boolean.TRUE.equals(automated)).unlessNone();
    }
}
