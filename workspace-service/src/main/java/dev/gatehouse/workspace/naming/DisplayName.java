package dev.gatehouse.workspace.naming;

import dev.gatehouse.contract.text.Text;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the name that a user is shown under. */
public final class DisplayName {
    public static final String ERASED = "Erased user";

    private DisplayName() {}

    /** Returns the first of these that shows anything. Of the address, it takes what stands before the {@code @}. */
    public static String choose(
            @Nullable String name, @Nullable String username, @Nullable String email, String lastResort) {
        int at = email == null ? -1 : email.lastIndexOf('@');
        String localPart = email != null && at > 0 ? email.substring(0, at) : null;
        return Stream.of(name, username, localPart, lastResort)
                .map(Text::showablePart)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(lastResort);
    }
}
