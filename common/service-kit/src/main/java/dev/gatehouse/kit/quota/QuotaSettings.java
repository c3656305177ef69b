package dev.gatehouse.kit.quota;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** GATEHOUSE_QUOTA_*. They bind callers without a platform role, and 0 turns one off. All but the first count in one workspace. */
@ConfigMapping(prefix = "gatehouse.quota")
public interface QuotaSettings {
    @WithDefault("200")
    int ownedWorkspaces();

    @WithDefault("10000")
    int channels();

    @WithDefault("100")
    int defaultChannels();

    /** Those that are not revoked, expired or used up. */
    @WithDefault("10000")
    int invites();

    /** Of people who were never members. */
    @WithDefault("200000")
    int nonMemberSanctions();
}
