package dev.gatehouse.gateway.pages;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Optional;

/** The {@code GATEHOUSE_CONSOLE_*} settings. */
@ConfigMapping(prefix = "gatehouse.console")
public interface ConsoleSettings {
    /** Whether the console and the invite page are served. */
    @WithDefault("true")
    boolean enabled();

    @WithDefault("gatehouse-console")
    String clientId();

    /** The client secret, which is needed only if the provider does not allow public clients. */
    Optional<String> clientSecret();

    @WithDefault("openid profile email")
    String scope();

    /** The value of the sign-in request's {@code audience} parameter, which Auth0 needs. */
    Optional<String> audience();

    /** The value of the parameter {@code resource} (RFC 8707), which Logto needs. */
    Optional<URI> resource();

    /** Where the invite page sends someone who has joined. {@code {workspace_id}} in it stands for their workspace. */
    Optional<String> chatUrl();
}
