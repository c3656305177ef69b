package dev.gatehouse.contract.event;

/** Who gets an event on a live stream. Whoever may read a Kafka topic gets all of its events. */
public enum Audience {
    /**
     * The workspace's members. An event that names a channel goes only to admins and back ends, to those who can see the channel, and
     * to the user it is about. An event without a workspace, such as a platform ban, goes only to that user.
     */
    MEMBERS,
    /** The workspace's admins and owners, and platform admins. */
    ADMINS,
    /** Only the user in {@code actor_id}. Admins do not get it. */
    ACTOR,
    /** Only the user in {@code user_id}. Admins do not get it. */
    USER,
    /**
     * Those who rank at least as high as {@code reviewer_rank}, but never the user in {@code user_id}. Those in
     * {@code reporter_id} or {@code reporter_ids} get the public fields.
     */
    REVIEWERS_AND_REPORTERS,
    /** The same reviewers. The user in {@code user_id} gets the public fields, whatever their rank. */
    REVIEWERS_AND_USER
}
