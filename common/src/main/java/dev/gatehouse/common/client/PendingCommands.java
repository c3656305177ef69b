package dev.gatehouse.common.client;

import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.internal.Outcome;
import java.util.Map;

/** A service's side of the commands that it sends. It keeps their rows in its table {@code pending_command}. */
public interface PendingCommands {
    /**
     * In one transaction, drops each command's pending rows and, if it was applied, writes its result and event. Does
     * nothing if the rows are gone, since the request and the sweeper may both get here.
     */
    void settle(Map<CommandId, Outcome> outcomes);
}
