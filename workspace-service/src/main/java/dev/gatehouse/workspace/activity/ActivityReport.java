package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.runtime.input.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An activity as the chat server sends it: an item of {@code POST /activity}, or the data of a CloudEvent. */
public record ActivityReport(
        @Nullable String type,
        @Nullable ChannelRef channelId,
        @Nullable OpaqueId messageId,
        @Nullable UserId authorId,
        @Nullable List<UserId> mentions,
        @Nullable Boolean mentionEveryone,
        @Nullable UserId userId) {

    /** Validates the report. {@code fieldPrefix} goes before each field's name in an error message. */
    Activity toActivity(String fieldPrefix, @Nullable String givenType) {
        ChannelRef channel = Fields.required(fieldPrefix + "channel_id", channelId);
        OpaqueId message = checked(fieldPrefix + "message_id", messageId);
        return switch (Text.cut(Fields.required(fieldPrefix + "type", givenType), Limits.ID_CHARACTERS)
                .replaceFirst("^gatehouse\\.", "")) {
            case "message.posted" ->
                new Activity.Posted(
                        channel,
                        Fields.required(fieldPrefix + "message_id", message),
                        Fields.required(fieldPrefix + "author_id", authorId),
                        mentions == null || mentions.isEmpty()
                                ? List.of()
                                : Fields.batch(fieldPrefix + "mentions", mentions),
                        Boolean.TRUE.equals(mentionEveryone));
            case "message.deleted" ->
                new Activity.Deleted(channel, Fields.required(fieldPrefix + "message_id", message));
            case "channel.read" ->
                new Activity.Read(channel, message, Fields.required(fieldPrefix + "user_id", userId));
            default ->
                throw ApiException.invalidField(
                        fieldPrefix + "type", "must be one of message.posted, message.deleted, channel.read");
        };
    }

    static @Nullable OpaqueId checked(String field, @Nullable OpaqueId message) {
        if (message != null && (message.value().isEmpty() || !message.isWithinLimit())) {
            throw ApiException.invalidField(field, "must be 1 to " + Limits.ID_CHARACTERS + " characters long");
        }
        return message;
    }
}
