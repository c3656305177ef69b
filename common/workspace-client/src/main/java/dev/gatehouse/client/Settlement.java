package dev.gatehouse.client;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.internal.Outcome;

/**
 * The last step of a command. The service that sends commands implements it, over its own table
 * {@code pending_command}.
 */
public interface Settlement {
    /**
     * In one transaction, deletes the command's pending rows and, if it was applied, writes its result and its event.
     * Does nothing if the rows are gone, since the request and the sweeper may both settle a command.
     */
    void settle(CommandId id, Outcome outcome);
}
