package dev.gatehouse.kit.db;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.jspecify.annotations.Nullable;

/** JPA converters that let entities have typed ids as fields. */
public final class IdConverters {
    private IdConverters() {}

    @Converter(autoApply = true)
    public static class Workspace implements AttributeConverter<WorkspaceId, String> {
        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable WorkspaceId id) {
            return id == null ? null : id.value();
        }

        @Override
        public @Nullable WorkspaceId convertToEntityAttribute(@Nullable String value) {
            return value == null ? null : new WorkspaceId(value);
        }
    }

    @Converter(autoApply = true)
    public static class User implements AttributeConverter<UserId, String> {
        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable UserId id) {
            return id == null ? null : id.value();
        }

        @Override
        public @Nullable UserId convertToEntityAttribute(@Nullable String value) {
            return value == null ? null : new UserId(value);
        }
    }
}
