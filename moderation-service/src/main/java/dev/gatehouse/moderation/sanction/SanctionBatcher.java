package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.runtime.concurrent.Batcher;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** During a raid, one moderator sends many single bans at once. Those that arrive together are imposed as one bulk ban. */
@Singleton
public class SanctionBatcher {
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final Batcher<Key, SanctionTarget, ImposeResult> batcher = new Batcher<>(this::imposeTogether);

    SanctionBatcher(Moderators moderators, Sanctions sanctions) {
        this.moderators = moderators;
        this.sanctions = sanctions;
    }

    /** Requests can share a command only if they agree in all of this. */
    private record Key(Caller caller, WorkspaceId workspace, SanctionOptions options) {}

    /** Checks the caller's rights. Throws if the user cannot be sanctioned. */
    public Sanction impose(Caller caller, WorkspaceId workspace, SanctionTarget target, SanctionOptions options) {
        ImposeResult result = batcher.call(new Key(caller, workspace, options), target);
        if (result instanceof ImposeResult.Imposed imposed) {
            return imposed.sanction();
        }
        if (result instanceof ImposeResult.Refused refused) {
            throw refused.refusal();
        }
        // The request waits for the pending command on its own thread, where it delays no other.
        return sanctions.impose(moderators.inWorkspace(caller, workspace), target, options);
    }

    private List<ImposeResult> imposeTogether(Key key, List<SanctionTarget> targets) {
        Moderator moderator = moderators.inWorkspace(key.caller(), key.workspace());
        Map<UserId, ImposeResult> results = new HashMap<>(sanctions.tryImpose(moderator, targets, key.options()));
        // Of two requests about one user, the first gets the result. The second tries again, and meets that sanction.
        return targets.stream()
                .map(target -> requireNonNullElse(results.remove(target.user()), new ImposeResult.TryAgain()))
                .toList();
    }
}
