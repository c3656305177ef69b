package dev.gatehouse.workspace.directory;

import dev.gatehouse.contract.model.Level;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The {@code GATEHOUSE_DEFAULT_*} settings, with which a new workspace starts. */
@ConfigMapping(prefix = "gatehouse.default")
public interface DefaultSettings {
    @WithDefault("admins")
    Level whoCanSeeEmails();
}
