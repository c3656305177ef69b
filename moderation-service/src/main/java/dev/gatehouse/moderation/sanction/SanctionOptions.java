package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a moderator chose for all the targets of one request. A null duration means that the sanction is permanent. */
public record SanctionOptions(
        SanctionKind kind,
        @Nullable Duration duration,
        boolean hideMessages,
        boolean allowNonMember,
        ImposeCommand.Replacing replacing) {
    public static SanctionOptions of(SanctionKind kind, @Nullable Duration duration) {
        return new SanctionOptions(kind, duration, false, false, ImposeCommand.Replacing.NONE);
    }

    public SanctionOptions replacing(ImposeCommand.Replacing which) {
        return new SanctionOptions(kind, duration, hideMessages, allowNonMember, which);
    }
}
