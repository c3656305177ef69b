package dev.gatehouse.gateway.pages;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** GATEHOUSE_CONSOLE_*. */
@ConfigMapping(prefix = "gatehouse.console")
public interface ConsoleSettings {
    /** For the invite page too. */
    @WithDefault("true")
    boolean enabled();

    @WithDefault("gatehouse-console")
    String clientId();

    /** For a provider that has no public clients. */
    Optional<String> clientSecret();

    @WithDefault("openid profile email")
    String scope();

    /** Sent as the parameter {@code audience}, which Auth0 needs. */
    Optional<String> audience();
}
