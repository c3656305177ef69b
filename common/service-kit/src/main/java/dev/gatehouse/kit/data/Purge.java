package dev.gatehouse.kit.data;

/** What happens to a table's rows when their workspace is deleted. */
public enum Purge {
    /** A background job deletes the rows in batches. The table needs an index that starts with {@code workspace_id}. */
    IN_BACKGROUND,
    /**
     * The rows are deleted as soon as the service learns of the deletion. Use this only where a workspace has few rows.
     * The table needs an index that starts with {@code workspace_id}.
     */
    AT_ONCE,
    /** The feature's own code deletes the rows. */
    BY_FEATURE,
    /** The rows stay, because they belong to no workspace or must outlive it. */
    NEVER
}
