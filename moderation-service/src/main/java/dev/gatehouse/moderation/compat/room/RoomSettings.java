package dev.gatehouse.moderation.compat.room;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** GATEHOUSE_ROOM_*. */
@ConfigMapping(prefix = "gatehouse.room")
public interface RoomSettings {
    /** What IM-CLIENT-KEY must be. Without one, the room routes refuse everyone. */
    Optional<String> clientKey();

    @WithDefault("gatehouse")
    String appId();
}
