package dev.gatehouse.moderation.ban;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;

/** A user whom a bulk route could not act on. */
record Failed(UserId userId, Reason reason) {}
