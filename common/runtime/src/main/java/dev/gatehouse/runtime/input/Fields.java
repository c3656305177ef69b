package dev.gatehouse.runtime.input;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.InvalidValue;
import dev.gatehouse.contract.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks on a request's fields. Each refusal names the field. */
public final class Fields {
    private static final Pattern EMAIL = Pattern.compile("[^\\s\\p{Cc}]+@[^\\s\\p{Cc}@]+");

    private Fields() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw ApiException.invalidField(field, "is required");
        }
        return value;
    }

    public static long between(String field, long value, long min, long max) {
        if (value < min || value > max) {
            throw ApiException.invalidField(field, "must be between " + min + " and " + max);
        }
        return value;
    }

    public static Duration hours(String field, @Nullable Long count, Duration max) {
        return Duration.ofHours(between(field, required(field, count), 1, max.toHours()));
    }

    public static Duration seconds(String field, @Nullable Long count, Duration max) {
        return Duration.ofSeconds(between(field, required(field, count), 1, max.toSeconds()));
    }

    /** Parses a user id from a path segment. */
    public static UserId user(String field, String text) {
        try {
            return new UserId(text);
        } catch (InvalidValue e) {
            throw ApiException.invalidField(field, requireNonNull(e.getMessage()));
        }
    }

    public static String atMost(String field, String text, int characters) {
        if (Text.length(text) > characters) {
            throw ApiException.invalidField(field, "is over the limit of " + characters + " characters");
        }
        return text;
    }

    /** Returns a moderator's reason within its limit, or null if it is blank. */
    public static @Nullable String reason(String field, @Nullable String text) {
        return text(field, text, Limits.REASON_CHARACTERS);
    }

    /** Returns free text within its limit, or null if it is blank. */
    public static @Nullable String text(String field, @Nullable String text, int characters) {
        return text == null || text.isBlank() ? null : atMost(field, text, characters);
    }

    public static String requiredText(String field, @Nullable String text, int characters) {
        return required(field, text(field, text, characters));
    }

    /** Refuses a name that would show nothing, or that would disturb the text around it. */
    public static String showable(String field, String name) {
        if (Text.isDisruptive(name)) {
            throw ApiException.invalidField(field, "must not contain control characters or bidi overrides");
        }
        if (Text.showsNothing(name)) {
            throw ApiException.invalidField(field, "must not be empty or invisible");
        }
        return name;
    }

    /** Refuses a known field that the rest of the request leaves without effect. {@code what} is such as "a removal". */
    public static void notFor(String what, String field, boolean sent) {
        if (sent) {
            throw ApiException.invalidField(field, "does not apply to " + what);
        }
    }

    /** Requires a list of 1 to {@link Limits#BATCH_SIZE} items, none of them null. */
    public static <T> List<T> batch(String field, @Nullable List<T> items) {
        List<T> given = required(field, items);
        if (given.isEmpty() || given.size() > Limits.BATCH_SIZE) {
            throw ApiException.invalidField(field, "must have 1 to " + Limits.BATCH_SIZE + " items");
        }
        for (int i = 0; i < given.size(); i++) {
            required(field + "[" + i + "]", given.get(i));
        }
        return given;
    }

    public static @Nullable String email(String field, @Nullable String text) {
        if (text == null) {
            return null;
        }
        String email = atMost(field, Text.trim(text), Limits.EMAIL_CHARACTERS);
        if (!EMAIL.matcher(email).matches()) {
            throw ApiException.invalidField(field, "must be an e-mail address");
        }
        return email;
    }

    /** Like {@link #batch}, but the list may be empty. */
    public static <T> List<T> batchOrEmpty(String field, @Nullable List<T> items) {
        if (required(field, items).size() > Limits.BATCH_SIZE) {
            throw ApiException.invalidField(field, "must have at most " + Limits.BATCH_SIZE + " items");
        }
        return items != null && items.isEmpty() ? items : batch(field, items);
    }

    /** Requires a ULID, and returns it in its standard spelling. */
    public static String id(String field, @Nullable String text) {
        return Ulids.parse(Text.trim(required(field, text)))
                .orElseThrow(() -> ApiException.invalidField(field, "must be an id of 26 characters"));
    }

    public static @Nullable String inviteId(@Nullable String text) {
        return text == null
                ? null
                : Ulids.parse(text).orElseThrow(() -> ApiException.invalidField("invite_id", "must be an invite's id"));
    }
}
