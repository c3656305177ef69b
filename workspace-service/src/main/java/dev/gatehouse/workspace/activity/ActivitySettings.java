package dev.gatehouse.workspace.activity;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The settings {@code GATEHOUSE_ACTIVITY_*}. */
@ConfigMapping(prefix = "gatehouse.activity")
public interface ActivitySettings {
    /** How long a message can count as unread. */
    @WithDefault("90")
    int retentionDays();
}
