package dev.gatehouse.contract.id;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.gatehouse.contract.error.ApiException;

public record WorkspaceId(String value) implements TypedId {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public WorkspaceId {}

    public static WorkspaceId next() {
        return new WorkspaceId(Ulids.next());
    }

    /** Parses a path segment. Text that is not a ULID gets the same 404 as an unknown workspace. */
    public static WorkspaceId fromString(String text) {
        return Ulids.parse(text).map(WorkspaceId::new).orElseThrow(ApiException::workspaceNotFound);
    }
}
