package dev.gatehouse.workspace.profile;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;

enum PlatformRole {
    @JsonProperty("platform-admin")
    ADMIN,
    @JsonProperty("platform-service")
    SERVICE;

    static List<PlatformRole> of(boolean admin, boolean service) {
        return Stream.of(values())
                .filter(role -> role == ADMIN ? admin : service)
                .toList();
    }
}
