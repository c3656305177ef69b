package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;

/** A change that workspace-service decides for another service. Its first outcome is final, so it is safe to send again. */
public interface Command {
    CommandId id();
}
