package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.contract.sanction.Until;
import dev.gatehouse.contract.text.WireEnum;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Imposes a sanction on one or more users. Each target is accepted or refused separately. */
public record ImposeCommand(
        CommandId id,
        Moderator moderator,
        SanctionKind kind,
        List<Target> targets,
        boolean hideMessages,
        boolean allowNonMember,
        Replacing replacing)
        implements SanctionCommand {
    public record Target(
            UserId userId, SanctionId sanctionId, @Nullable Instant until) {}

    /** Which active sanctions the new one may replace. A target who has any other of the same kind is refused. */
    public enum Replacing implements WireEnum {
        NONE,
        TEMPORARY,
        ANY;

        /** Whether a sanction with this end may be replaced. */
        public boolean covers(Until end) {
            return this == ANY || (this == TEMPORARY && end.isTemporary());
        }
    }

    @Override
    public List<UserId> users() {
        return targets.stream().map(Target::userId).toList();
    }

    public Restriction restrictionOn(Target target, int imposedRank) {
        return new Restriction(
                target.sanctionId(),
                moderator.scope(),
                kind,
                target.userId(),
                hideMessages,
                target.until(),
                imposedRank);
    }
}
