package dev.gatehouse.kit.quota;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/**
 * The {@code GATEHOUSE_QUOTA_*} settings. Quotas apply to callers without a platform role, and 0 turns a quota off.
 * {@code ownedWorkspaces} is per user, and the others are per workspace.
 */
@ConfigMapping(prefix = "gatehouse.quota")
public interface QuotaSettings {
    @WithDefault("200")
    int ownedWorkspaces();

    @WithDefault("10000")
    int channels();

    @WithDefault("100")
    int defaultChannels();

    /** The quota of invites that are not revoked, expired or used up. */
    @WithDefault("10000")
    int invites();

    /** The quota of sanctions on users who were never members. */
    @WithDefault("200000")
    int nonMemberSanctions();
}
