package dev.gatehouse.kit.db;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.ScopeType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** The current row of a query, read by column name. */
public final class Row {
    private final ResultSet results;

    Row(ResultSet results) {
        this.results = results;
    }

    public String text(String column) {
        return requireNonNull(textOrNull(column), column);
    }

    public @Nullable String textOrNull(String column) {
        return get(column, String.class);
    }

    public UserId user(String column) {
        return new UserId(text(column));
    }

    public @Nullable UserId userOrNull(String column) {
        String id = textOrNull(column);
        return id == null ? null : new UserId(id);
    }

    /** Reads a scope from the columns {@code workspace_id}, {@code scope} and {@code scope_id}. */
    public Scope scope() {
        String workspace = textOrNull("workspace_id");
        return new Scope(
                workspace == null ? null : new WorkspaceId(workspace),
                constant("scope", ScopeType.class) == ScopeType.CHANNEL ? new ChannelId(text("scope_id")) : null);
    }

    /** Reads a boolean. NULL reads as false. */
    public boolean flag(String column) {
        return Boolean.TRUE.equals(get(column, Boolean.class));
    }

    public long number(String column) {
        return requireNonNull(numberOrNull(column), column);
    }

    public @Nullable Long numberOrNull(String column) {
        return get(column, Long.class);
    }

    public Instant time(String column) {
        return requireNonNull(timeOrNull(column), column);
    }

    public @Nullable Instant timeOrNull(String column) {
        OffsetDateTime time = get(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    public <E extends Enum<E>> E constant(String column, Class<E> type) {
        return Enum.valueOf(type, text(column));
    }

    public <E extends Enum<E>> @Nullable E constantOrNull(String column, Class<E> type) {
        String name = textOrNull(column);
        return name == null ? null : Enum.valueOf(type, name);
    }

    private <T> @Nullable T get(String column, Class<T> type) {
        try {
            return results.getObject(column, type);
        } catch (SQLException e) {
            throw new SqlFailure(e);
        }
    }
}
