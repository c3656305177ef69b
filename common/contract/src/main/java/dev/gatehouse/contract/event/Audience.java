package dev.gatehouse.contract.event;

/** Who gets an event on a live stream. Whoever may read a Kafka topic gets all of its events. */
public enum Audience {
    /**
     * The workspace's members. An event that names a channel goes only to admins, to those who can see the channel, and
     * to the user it is about. An event without a workspace, such as a platform ban, goes only to that user.
     */
    MEMBERS,
    /** The workspace's admins and owners, and platform admins. */
    ADMINS,
    /** Only the user in {@code actor_id}. Admins do not get it. */
    ACTOR,
    /** Only the user in {@code user_id}. Admins do not get it. */
    USER
}
