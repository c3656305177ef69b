package dev.gatehouse.workspace.naming;

import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.contract.text.Text;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the name that a user is shown under. Every member sees it, so it never gives away an address. */
public final class DisplayName {
    public static final String ERASED = "Erased user";

    private static final Pattern ADDRESS = Pattern.compile("[^\\s@]@[^\\s@.]+\\.[^\\s@.]");
    private static final int TAG_CHARACTERS = 6;

    private DisplayName() {}

    /** Returns the first of the three names that is {@link #usable}. If none is, a tag tells this user from others. */
    public static String choose(
            @Nullable String name, @Nullable String username, @Nullable String email, String lastResort) {
        return Stream.of(name, username, lastResort)
                .map(candidate -> usable(candidate, email))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> "User " + Sha256.hex(lastResort).substring(0, TAG_CHARACTERS));
    }

    /** Returns the name as it can be shown, or null if it shows nothing, holds an address, or is the user's {@code email}. */
    public static @Nullable String usable(@Nullable String name, @Nullable String email) {
        String shown = Text.showablePart(name);
        return shown == null || ADDRESS.matcher(shown).find() || shown.equalsIgnoreCase(email) ? null : shown;
    }
}
