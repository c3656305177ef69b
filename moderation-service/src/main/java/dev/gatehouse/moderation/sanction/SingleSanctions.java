package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.operation.Batcher;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** In a raid, one moderator's requests come many at a time. Those that come together go as one command. */
@Singleton
public class SingleSanctions {
    private final Authorities authorities;
    private final Sanctions sanctions;
    private final Batcher<Alike, Sanctions.Target, Supplier<Sanction>> batcher = new Batcher<>(this::imposeTogether);

    SingleSanctions(Authorities authorities, Sanctions sanctions) {
        this.authorities = authorities;
        this.sanctions = sanctions;
    }

    /** The terms are without their reason, which may differ. */
    private record Alike(Caller caller, WorkspaceId workspace, Terms terms) {}

    /** Checks the caller's rights. Throws if the user cannot be sanctioned. */
    public Sanction impose(Caller caller, WorkspaceId workspace, UserId user, Terms terms) {
        return batcher.call(new Alike(caller, workspace, terms.because(null)), new Sanctions.Target(user, terms))
                .get();
    }

    /** What would have to wait for another command is left to its own thread, where it holds up nobody else. */
    private List<Supplier<Sanction>> imposeTogether(Alike alike, List<Sanctions.Target> targets) {
        Authority authority = authorities.inWorkspace(alike.caller(), alike.workspace());
        Optional<Sanctions.Result> together = sanctions.tryImpose(authority, targets);
        Set<UserId> done = new HashSet<>();
        List<Supplier<Sanction>> results = new ArrayList<>();
        for (Sanctions.Target target : targets) {
            results.add(
                    together.isPresent() && done.add(target.user())
                            ? () -> together.get().of(target.user())
                            : () -> sanctions.impose(authority, target.user(), target.terms()));
        }
        return results;
    }
}
