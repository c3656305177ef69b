package dev.gatehouse.sdk;

/** Where an access check asks about. */
public record Place(String type, String id) {
    public static Place workspace(String id) {
        return new Place("workspace", id);
    }

    /** Takes the channel's id or its {@code external_id}. */
    public static Place channel(String id) {
        return new Place("channel", id);
    }
}
