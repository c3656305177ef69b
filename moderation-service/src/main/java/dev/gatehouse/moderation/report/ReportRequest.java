package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** The body of {@code reports/create}. */
public record ReportRequest(
        @Nullable UserId userId,
        @Nullable UserId reporterId,
        @Nullable Category category,
        @Nullable String comment,
        @Nullable ChannelRef channelId,
        @Nullable OpaqueId messageId,
        @Nullable String evidence)
        implements RequestBody {
    record Content(
            UserId userId,
            Category category,
            @Nullable String comment,
            @Nullable String messageId,
            @Nullable String evidence) {}

    Content validate() {
        id("channel_id", channelId);
        return new Content(
                Fields.required("user_id", userId),
                Fields.required("category", category),
                Fields.text("comment", comment, Limits.COMMENT_CHARACTERS),
                id("message_id", messageId),
                Fields.text("evidence", evidence, Limits.EVIDENCE_CHARACTERS));
    }

    private static @Nullable String id(String field, @Nullable TypedId id) {
        return id == null ? null : Fields.requiredText(field, id.value(), Limits.ID_CHARACTERS);
    }
}
