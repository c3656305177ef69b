package dev.gatehouse.contract.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.contract.text.WireEnum;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Imposes a sanction on one or more users. Each target is accepted or refused separately. */
public record ImposeCommand(
        CommandId id,
        @JsonProperty("authority") Moderator moderator,
        SanctionKind kind,
        List<Target> targets,
        @Nullable Instant until,
        boolean hideMessages,
        boolean allowNonMember,
        Replacing replacing) {

    /** A target's {@code until} stands in for the command's. The first release ignores it. */
    public record Target(
            UserId userId, SanctionId sanctionId, @Nullable Instant until) {
        public Target(UserId userId, SanctionId sanctionId) {
            this(userId, sanctionId, null);
        }
    }

    /** Which active sanctions the new one may replace. A target who has any other of the same kind is refused. */
    public enum Replacing implements WireEnum {
        NONE,
        TEMPORARY,
        ANY
    }

    /** A command with more targets gains little from sharing a batch, and would delay the others in it. */
    public static final int MAX_TARGETS_TO_SHARE = 50;

    public Restriction restrictionOn(Target target, int imposedRank) {
        return new Restriction(
                target.sanctionId(),
                moderator.scope(),
                kind,
                target.userId(),
                hideMessages,
                target.until() == null ? until : target.until(),
                imposedRank);
    }
}
