package dev.gatehouse.kit.data;

/** What happens to a table's rows when their workspace is deleted. */
public enum Purge {
    /** A background job deletes them in batches. The table needs an index that starts with {@code workspace_id}. */
    IN_BACKGROUND,
    /** They are deleted as soon as the service learns of the deletion. Only for a few rows, with the same index. */
    AT_ONCE,
    /** The feature's own code removes them. */
    BY_FEATURE,
    /** They stay, because they belong to no workspace or must outlive it. */
    NEVER
}
