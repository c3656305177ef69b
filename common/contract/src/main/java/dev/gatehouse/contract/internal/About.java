package dev.gatehouse.contract.internal;

import java.util.Optional;

/** What a service says of itself. Every format asks every other, so the route and these fields never change. */
public record About(String module, int format) {
    public static final String PATH = "/internal/about";

    /** Says what to do if the service's format is not this release's. */
    public Optional<String> formatProblem() {
        return format == Format.CURRENT
                ? Optional.empty()
                : Optional.of(
                        "%s has format %s, and this release has format %s, so %s (see Upgrades in docs/operating.md)"
                                .formatted(
                                        module,
                                        format,
                                        Format.CURRENT,
                                        format < Format.CURRENT
                                                ? "replace every older pod of " + module
                                                : "run the newer release here too"));
    }
}
