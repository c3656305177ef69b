package dev.gatehouse.contract.id;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.InvalidValue;
import dev.gatehouse.contract.text.Text;

/** A token's {@code sub}: opaque and case-sensitive. */
public record UserId(String value) implements TypedId {
    /** The actor recorded for changes that no user made, such as an expiry. */
    public static final UserId SYSTEM = new UserId("system");

    /** Stands for the author of a sanction wherever its target reads it. */
    public static final UserId HIDDEN = new UserId("hidden");

    public UserId {
        if (!isWellFormed(value)) {
            throw new InvalidValue("must be 1 to " + Limits.ID_CHARACTERS + " characters long");
        }
        Text.requireStorable(value);
    }

    public static boolean isWellFormed(String text) {
        return !text.isEmpty() && Text.isWithin(text, Limits.ID_CHARACTERS);
    }

    /**
     * Whether the id has what a careless copy leaves on it: white space or an invisible character at either end, a control
     * character or a byte-order mark. A provider could still issue such an id, so it is refused only if no known user has it.
     */
    public boolean hasStrayCharacters() {
        return !Text.trim(value).equals(value)
                || Character.getType(value.codePointAt(0)) == Character.FORMAT
                || Character.getType(value.codePointBefore(value.length())) == Character.FORMAT
                || value.chars().anyMatch(unit -> Character.isISOControl(unit) || unit == '\uFEFF');
    }

    /** Returns this author of a sanction, or of its lifting, as its target may know them. */
    public UserId asAuthorFor(UserId target) {
        return equals(target) || equals(SYSTEM) ? this : HIDDEN;
    }

    /** Returns the refusal of this user as the subject of a report, a warning or a note. */
    public ApiException neverAMember() {
        return hasStrayCharacters()
                ? ApiException.malformedId("user_id")
                : Reason.TARGET_NOT_MEMBER.because("user_id has never been a member of this workspace.");
    }
}
