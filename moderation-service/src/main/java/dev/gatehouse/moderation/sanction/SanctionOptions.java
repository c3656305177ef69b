package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.sanction.SanctionKind;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** Builds one sanction for each target. A user who is named twice counts once, with the first reason. */
    List<Sanction> sanctionsOn(List<SanctionTarget> targets, Moderator moderator, Instant now) {
        Instant end = length == null ? null : length.endFrom(now);
        Map<UserId, Sanction> sanctions = new LinkedHashMap<>();
        for (SanctionTarget target : targets) {
            sanctions.computeIfAbsent(
                    target.user(),
                    user -> new Sanction(
                            SanctionId.next(),
                            moderator.scope(),
                            kind,
                            user,
                            moderator.actor().id(),
                            target.reason(),
                            target.reasonDetail(),
                            hideMessages,
                            now,
                            end,
                            explanation));
        }
        return List.copyOf(sanctions.values());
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
