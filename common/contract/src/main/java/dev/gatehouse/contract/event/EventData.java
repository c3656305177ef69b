package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.WorkspaceId;
import org.jspecify.annotations.Nullable;

/** The {@code data} of an event: a record, each of whose fields is marked {@link Public} or {@link AdminOnly}. */
public interface EventData {
    /** Null for an event of the whole platform. */
    @Nullable
    WorkspaceId workspaceId();
}
