package dev.gatehouse.kit.data;

/** What happens to a table's rows when their channel is deleted. No shared job does this, so each feature decides. */
public enum ChannelRows {
    /** The feature deletes them, in {@code ChannelDeletions} or when it reads {@code channel.deleted}. */
    DELETED,
    /** They stay until their workspace is purged or they are pruned, so no query may show them without their channel. */
    KEPT
}
