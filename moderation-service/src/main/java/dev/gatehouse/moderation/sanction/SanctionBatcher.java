package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.runtime.concurrent.Batcher;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Batches one moderator's concurrent bans or timeouts into one command, as for a bulk ban. A moderator sends many
 * single requests at once during a raid.
 */
@Singleton
public class SanctionBatcher {
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final Batcher<Key, SanctionTarget, ImposeResult> batcher = new Batcher<>(this::imposeTogether);

    SanctionBatcher(Moderators moderators, Sanctions sanctions) {
        this.moderators = moderators;
        this.sanctions = sanctions;
    }

    /** Requests are batched only if they have the same key. */
    private record Key(Caller caller, WorkspaceId workspace, SanctionOptions options) {}

    /** Checks the caller's rights and imposes the sanction. Throws if the user cannot be sanctioned. */
    public ImposeResult.Imposed impose(
            Caller caller,
            WorkspaceId workspace,
            SanctionTarget target,
            SanctionOptions options,
            @Nullable IdempotencyKey key) {
        if (key != null) {
            // A key belongs to one command. That command still shares each of its three steps with others.
            return sanctions.imposeOne(moderators.inWorkspace(caller, workspace), target, options, key);
        }
        ImposeResult result = batcher.call(new Key(caller, workspace, options), target);
        if (result instanceof ImposeResult.Imposed imposed) {
            return imposed;
        }
        if (result instanceof ImposeResult.Refused refused) {
            throw refused.refusal();
        }
        // The result was TryAgain. The retry runs outside the batch, so that its waiting delays no other request.
        return sanctions.imposeOne(moderators.inWorkspace(caller, workspace), target, options, null);
    }

    private List<ImposeResult> imposeTogether(Key key, List<SanctionTarget> targets) {
        Moderator moderator = moderators.inWorkspace(key.caller(), key.workspace());
        Map<UserId, ImposeResult> results = new HashMap<>(sanctions.tryImpose(moderator, targets, key.options(), null));
        // If two requests name the same user, the first gets the result. The second retries, and is then decided alone.
        return targets.stream()
                .map(target -> requireNonNullElse(results.remove(target.user()), new ImposeResult.TryAgain()))
                .toList();
    }
}
