package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.quota.QuotaSettings;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class ChannelRepository implements PanacheRepositoryBase<Channel, String> {
    private static final String DEFAULTS =
            "SELECT FROM channel WHERE indexed_by((workspace_id, is_default)) AND workspace_id = ? AND is_default";

    private final Sql sql;
    private final QuotaSettings quotas;

    ChannelRepository(Sql sql, QuotaSettings quotas) {
        this.sql = sql;
        this.quotas = quotas;
    }

    Channel require(ChannelId id) {
        return findByIdOptional(id.value()).orElseThrow(ApiException::channelNotFound);
    }

    void requireAnotherDefault(Channel channel) {
        if (!sql.any(DEFAULTS + " AND id <> ? LIMIT 1", channel.workspaceId(), channel.id())) {
            throw Reason.LAST_DEFAULT_CHANNEL.because(
                    "The last default channel stays. Make another one a default first.");
        }
    }

    void requireRoomForOneMore(WorkspaceId workspace) {
        if (quotas.channels() > 0
                && sql.hasAtLeast(
                        quotas.channels(),
                        "SELECT FROM channel WHERE indexed_by(workspace_id) AND workspace_id = ?",
                        workspace)) {
            throw Reason.QUOTA_EXCEEDED.because(
                    "A workspace may have at most " + quotas.channels() + " channels. Delete one first.");
        }
    }

    /** Default channels have a quota of their own, because each costs a row and an event whenever someone joins. */
    void requireRoomForOneMoreDefault(WorkspaceId workspace) {
        if (quotas.defaultChannels() > 0 && sql.hasAtLeast(quotas.defaultChannels(), DEFAULTS, workspace)) {
            throw Reason.QUOTA_EXCEEDED.because(
                    "A workspace may have at most " + quotas.defaultChannels() + " channels with is_default.");
        }
    }

    /**
     * Throws unless the external id is free, and locks it until the transaction ends. External ids are unique across
     * workspaces, so the workspace's lock is not enough.
     */
    void claimExternalId(String externalId) {
        sql.lock("external_id", externalId);
        if (sql.any("SELECT FROM channel_named(?)", externalId)) {
            throw Reason.EXTERNAL_ID_TAKEN.because("external_id is taken by another channel.");
        }
        // Consumers must get the old channel's channel.deleted before another channel takes its external id.
        if (sql.any("SELECT FROM channel_deletion WHERE external_id = ?", externalId)) {
            throw Reason.UNAVAILABLE.because(
                    "The channel that had this external_id is still being deleted. Try again shortly.");
        }
    }
}
