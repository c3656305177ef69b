package dev.gatehouse.runtime.auth;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Optional;
import java.util.Set;

/** The {@code GATEHOUSE_AUTH_*} settings, which say how tokens are verified. */
@ConfigMapping(prefix = "gatehouse.auth")
public interface AuthSettings {
    /** The accepted values of {@code iss}. Most providers have one, but Google uses two spellings. */
    Set<String> issuer();

    /** Where the signing keys are. If it is not set, the discovery document says so. */
    Optional<URI> jwksUrl();

    /** The discovery document's URL, for a provider that the pods cannot reach under its issuer's name. */
    Optional<URI> discoveryUrl();

    /** PEM certificates to trust for the provider, in place of the JVM's own. */
    Optional<String> caFile();

    /**
     * How often the signing keys are fetched. A key that the provider has withdrawn is trusted until the next fetch.
     */
    @WithDefault("60")
    int keyRefreshSeconds();

    /** The accepted audiences. A token's audience claim must name one of them. */
    Set<String> audience();

    @WithDefault("aud")
    String audienceClaim();

    /** The claim whose value is the user's id in every stored membership and ban. */
    @WithDefault("sub")
    String userIdClaim();

    /** Names the user id claim that the operator means to abandon. Without it, a change of that claim is refused. */
    Optional<String> previousUserIdClaim();

    /** The name of the claim that holds the roles, or a dotted path to it. */
    @WithDefault("groups")
    String rolesClaim();

    /** Whether an e-mail address counts as verified when the token has no {@code email_verified}. */
    @WithDefault("false")
    boolean assumeEmailVerified();

    /** The ids of users who are platform admins whatever their tokens say. This is for providers that have no roles. */
    Optional<Set<String>> platformAdmins();

    Optional<Set<String>> platformServices();
}
