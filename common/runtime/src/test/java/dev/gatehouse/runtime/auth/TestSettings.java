package dev.gatehouse.runtime.auth;

import java.net.URI;
import java.util.Optional;
import java.util.Set;

record TestSettings(
        Set<String> issuer,
        URI jwksUrl,
        Set<String> audience,
        String rolesClaim,
        boolean assumeEmailVerified,
        Optional<Set<String>> platformAdmins,
        Optional<Set<String>> platformServices)
        implements AuthSettings {
    @Override
    public int keyRefreshSeconds() {
        return 1;
    }
}
