package dev.gatehouse.moderation.compat.room;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The settings {@code GATEHOUSE_ROOM_*}. */
@ConfigMapping(prefix = "gatehouse.room")
public interface RoomSettings {
    /** The required value of the header {@code IM-CLIENT-KEY}. If it is not set, the room routes refuse everyone. */
    Optional<String> clientKey();

    @WithDefault("gatehouse")
    String appId();
}
