package dev.gatehouse.workspace.channel;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import dev.gatehouse.workspace.naming.Name;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The body of {@code create} and of {@code update}. An empty {@code external_id} clears it. */
public record ChannelRequest(
        @Nullable String name,
        @Nullable ChannelType type,
        @JsonProperty("is_default") @Nullable Boolean isDefault,
        @Nullable ChannelRef externalId,
        @Nullable UserId ownerId)
        implements RequestBody {

    /** Validates the request, and returns a function that applies the fields that were sent to a channel's state. */
    UnaryOperator<ChannelEvent.State> toEdit() {
        String newName = name == null ? null : Name.parse("name", name).text();
        String newExternalId =
                externalId == null ? null : Fields.atMost("external_id", externalId.value(), Limits.ID_CHARACTERS);
        if (isDefault != null && isDefault && type == ChannelType.PRIVATE) {
            throw privateDefault();
        }
        return old -> new ChannelEvent.State(
                requireNonNullElse(newName, old.name()),
                requireNonNullElse(type, old.type()),
                requireNonNullElse(isDefault, old.isDefault()),
                newExternalId == null ? old.externalId() : emptyToNull(newExternalId),
                ownerId == null ? old.ownerId() : ownerId);
    }

    static ApiException privateDefault() {
        return ApiException.invalidField("is_default", "can be true only for a channel whose type is public");
    }

    private static @Nullable String emptyToNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
