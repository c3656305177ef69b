package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.JoinCommand;

/** The result of trying to reserve one use of an invite. */
sealed interface Reservation {
    /** The use is held until the command is settled. */
    record Reserved(JoinCommand command) implements Reservation {}

    /** The invite has expired, is used up, or is for someone else. */
    record Refused(WorkspaceId workspace, ApiException refusal) implements Reservation {}

    /** The user has another accept pending, or pending accepts hold all the uses that remain. */
    record TryAgain() implements Reservation {}

    /** The code names no invite, or a revoked one. */
    record NoSuchInvite() implements Reservation {}
}
