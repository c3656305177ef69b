package dev.gatehouse.kit.data;

/** How a table catches up once its database has been restored from a backup. */
public enum Restore {
    /**
     * {@code reconcile} replays the events since the backup, through the feature's {@code redo} or {@code follow}
     * handlers.
     */
    FROM_EVENTS,
    /** The table keeps what the backup has. Later changes are lost, or are made again in normal operation. */
    BACKUP_ONLY
}
