package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.BanPreview;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Works out what a batch of workspace bans would do, for an import's dry run. It takes no lock and writes nothing. */
@Singleton
class BanPreviews {
    private final Access access;
    private final Impositions impositions;
    private final RestrictionStore store;
    private final NonMemberQuota quota;

    BanPreviews(Access access, Impositions impositions, RestrictionStore store, NonMemberQuota quota) {
        this.access = access;
        this.impositions = impositions;
        this.store = store;
        this.quota = quota;
    }

    BanPreview.Result of(BanPreview preview) {
        Standing actor = access.require(preview.actor(), preview.workspaceId(), Action.MODERATE);
        Scope scope = Scope.of(actor.workspace());
        ImposeCommand command = new ImposeCommand(
                CommandId.next(),
                new Moderator(preview.actor(), scope, false),
                SanctionKind.BAN,
                preview.userIds().stream()
                        .map(user -> new ImposeCommand.Target(user, SanctionId.next(), null))
                        .toList(),
                false,
                true,
                ImposeCommand.Replacing.NONE);
        BanPreview.Banned earlier = preview.earlier();
        List<Standing> targets = access.standingsOf(preview.userIds(), actor.workspace());
        Outcome outcome = impositions.judge(
                command,
                new WorkspaceRules(actor, SanctionKind.BAN, targets),
                store.inForce(scope, SanctionKind.BAN, preview.userIds()),
                access.standingsOf(earlier.owners(), actor.workspace()).stream(),
                (moderator, strangers) -> quota.preview(moderator, strangers, earlier.strangers()));
        Set<UserId> refused = outcome.refusedTargets();
        Stream<UserId> owners = targets.stream()
                .filter(target -> target.role() == Role.OWNER && !refused.contains(target.userId()))
                .map(Standing::userId);
        return new BanPreview.Result(
                outcome,
                new BanPreview.Banned(
                        earlier.strangers() + outcome.strangers().size(),
                        Stream.concat(earlier.owners().stream(), owners).toList()));
    }
}
