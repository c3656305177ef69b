package dev.gatehouse.common.internal;

import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.json.WireEnum;
import dev.gatehouse.common.model.SanctionKind;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sanctions one user or many. Each target is refused or accepted on its own. */
public record ImposeCommand(
        CommandId id,
        Authority authority,
        SanctionKind kind,
        List<Target> targets,
        @Nullable Instant until,
        boolean hideMessages,
        boolean allowNonMember,
        Replacing replacing) {

    public record Target(UserId userId, SanctionId sanctionId) {}

    /** Which active sanction gives way to the new one. Any other refuses it. */
    public enum Replacing implements WireEnum {
        NONE,
        TEMPORARY,
        ANY
    }

    public Enforced on(Target target) {
        return new Enforced(target.sanctionId(), authority.venue(), kind, target.userId(), hideMessages, until);
    }
}
