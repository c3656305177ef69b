package dev.gatehouse.moderation.compat.room;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.UserProfile;
import dev.gatehouse.moderation.people.Names;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The room API's JSON objects, whose fields are in camelCase. */
final class RoomJson {
    private RoomJson() {}

    record Envelope<T>(
            @JsonProperty("RC") int code,
            @JsonProperty("RM") String message,
            T result) {
        Envelope(T result) {
            this(0, "OK", result);
        }
    }

    /** A room ban. {@code blocker} and {@code room} are ids in a single ban, and objects in a list. */
    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    record Status<B, R>(
            @JsonProperty("appID") String appId,
            User blockee,
            B blocker,
            R room,
            Instant createdAt,
            Instant updatedAt) {}

    record Listing(Iterable<Status<User, Room>> data) {}

    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    record User(
            @JsonProperty("_id") UserId key,
            UserId id,
            String nickname,
            @Nullable String avatarUrl,
            @JsonProperty("lastLoginTimeMS") @Nullable Long lastLogin) {

        static User of(UserId id, Names names) {
            Long lastLogin = names.of(id)
                    .map(UserProfile::signedInAt)
                    .map(Instant::toEpochMilli)
                    .orElse(null);
            return new User(
                    id, id, requireNonNullElse(names.displayName(id), id.value()), names.avatarUrl(id), lastLogin);
        }
    }

    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    record Room(
            @JsonProperty("_id") ChannelRef key,
            ChannelRef id,
            String roomType,
            @JsonProperty("createdTimeMS") long created) {
        Room(ChannelRef id, Instant createdAt) {
            this(id, id, "group", createdAt.toEpochMilli());
        }
    }
}
