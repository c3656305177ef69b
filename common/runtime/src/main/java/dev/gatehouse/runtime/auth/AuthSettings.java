package dev.gatehouse.runtime.auth;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Optional;
import java.util.Set;

/** GATEHOUSE_AUTH_*. */
@ConfigMapping(prefix = "gatehouse.auth")
public interface AuthSettings {
    /** Usually one. Google uses two spellings. */
    Set<String> issuer();

    URI jwksUrl();

    /** How often the keys are fetched, which bounds how long a withdrawn one is trusted. */
    @WithDefault("60")
    int keyRefreshSeconds();

    /** A token must name one of these. */
    Set<String> audience();

    /** A claim's name, or a dotted path to it. */
    @WithDefault("groups")
    String rolesClaim();

    /** Whether an e-mail address counts as verified when the token has no {@code email_verified}. */
    @WithDefault("false")
    boolean assumeEmailVerified();

    /** User ids that have the role whatever their tokens say, for a provider that has no roles. */
    Optional<Set<String>> platformAdmins();

    Optional<Set<String>> platformServices();
}
