package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.SanctionKind;
import java.util.List;

/** A command about sanctions of one kind in one scope. */
public interface SanctionCommand extends Command {
    Moderator moderator();

    SanctionKind kind();

    /** The users whose sanctions these are. None is named twice. */
    List<UserId> users();
}
