package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import org.jspecify.annotations.Nullable;

/** What a moderator chose for all the targets of one request. A null length means that the sanction is permanent. */
public record SanctionOptions(
        SanctionKind kind,
        @Nullable Length length,
        boolean hideMessages,
        boolean allowNonMember,
        ImposeCommand.Replacing replacing,
        @Nullable Explanation explanation) {

    public static SanctionOptions of(SanctionKind kind, @Nullable Length length) {
        return new SanctionOptions(kind, length, false, false, ImposeCommand.Replacing.NONE, null);
    }

    public SanctionOptions replacing(ImposeCommand.Replacing which) {
        return new SanctionOptions(kind, length, hideMessages, allowNonMember, which, explanation);
    }

    public SanctionOptions explainedBy(@Nullable Explanation grounds) {
        return new SanctionOptions(kind, length, hideMessages, allowNonMember, replacing, grounds);
    }

    public SanctionOptions allowingNonMember(@Nullable Boolean allow) {
        return new SanctionOptions(kind, length, hideMessages, Boolean.TRUE.equals(allow), replacing, explanation);
    }

    public SanctionOptions hidingMessages(@Nullable Boolean hide) {
        return new SanctionOptions(kind, length, Boolean.TRUE.equals(hide), allowNonMember, replacing, explanation);
    }
}
