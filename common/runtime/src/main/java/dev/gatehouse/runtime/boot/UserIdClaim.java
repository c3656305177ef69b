package dev.gatehouse.runtime.boot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guards against a change of {@code GATEHOUSE_AUTH_USER_ID_CLAIM}. It would give every user a new id, which no
 * membership or ban names. workspace-service stores the claim that its data was written under.
 */
public final class UserIdClaim {
    public static final String PATH = "/internal/user-id-claim";

    /** On calls to {@code /internal}, the claims under which the caller is content to know users. */
    public static final String HEADER = "Gatehouse-User-Id-Claims";

    private UserIdClaim() {}

    /** {@code claim} is null while there is no data that a change would orphan. */
    public record InUse(@Nullable String claim) {}

    /** Asks workspace-service. Throws {@link BadSetting} if it cannot be asked. */
    public static InUse inUse(Environment environment) {
        return new InUse(new ServiceProbe("workspace-service", environment)
                .ask(PATH)
                .path("claim")
                .textValue());
    }

    public static Optional<String> problem(InUse inUse, AuthSettings settings) {
        return Optional.ofNullable(inUse.claim())
                .filter(stored -> !stored.equals(settings.userIdClaim()))
                .filter(stored -> !settings.previousUserIdClaim().equals(Optional.of(stored)))
                .map(stored -> "GATEHOUSE_AUTH_USER_ID_CLAIM is " + settings.userIdClaim()
                        + ", but the stored memberships and bans name users by " + stored
                        + ", and would no longer apply to anyone; set it back, or set GATEHOUSE_AUTH_PREVIOUS_USER_ID_CLAIM="
                        + stored + " to go ahead");
    }

    /** For {@code doctor}. Throws the {@link #problem}, if there is one. */
    public static String describe(InUse inUse, AuthSettings settings) {
        problem(inUse, settings).ifPresent(problem -> {
            throw new BadSetting(problem);
        });
        return "Users are known by " + settings.userIdClaim();
    }

    /** For the other modules' start. They may start while workspace-service is down, because it also checks each call. */
    static Optional<String> problemIfKnown(Environment environment) {
        try {
            return problem(inUse(environment), environment.read(AuthSettings.class));
        } catch (BadSetting unreachable) {
            return Optional.empty();
        }
    }

    public static String headerValue(AuthSettings settings) {
        return Stream.concat(Stream.of(settings.userIdClaim()), settings.previousUserIdClaim().stream())
                .map(claim -> URLEncoder.encode(claim, UTF_8))
                .collect(Collectors.joining(","));
    }

    /** Whether two values of {@link #HEADER} have a claim in common, as they do throughout a deliberate change. */
    public static boolean agree(String ours, String theirs) {
        return ours.equals(theirs)
                || !Collections.disjoint(List.of(ours.split(",", -1)), List.of(theirs.split(",", -1)));
    }
}
