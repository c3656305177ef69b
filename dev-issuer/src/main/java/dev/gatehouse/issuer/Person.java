package dev.gatehouse.issuer;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The made-up profile of a user of the development issuer. */
public record Person(String sub, String name, String email, boolean emailVerified, List<String> groups) {
    /** {@code mary-ann} is called Mary Ann. */
    public static Person of(String user, List<String> roles) {
        String name = Stream.of(user.split("-", -1))
                .map(word -> word.isEmpty() ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining(" "));
        return new Person(user, name, user.contains("@") ? user : user + "@example.com", true, roles);
    }
}
