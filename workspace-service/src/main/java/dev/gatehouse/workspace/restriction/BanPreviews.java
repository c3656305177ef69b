package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.BanPreview;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Works out what a batch of workspace bans would do, for an import's dry run. It takes no lock and writes nothing. */
@Singleton
class BanPreviews {
    private final Access access;
    private final Restrictions restrictions;
    private final RestrictionStore store;
    private final NonMemberQuota quota;

    BanPreviews(Access access, Restrictions restrictions, RestrictionStore store, NonMemberQuota quota) {
        this.access = access;
        this.restrictions = restrictions;
        this.store = store;
        this.quota = quota;
    }

    BanPreview.Result of(BanPreview preview) {
        Standing actor = access.require(preview.actor(), preview.workspaceId(), Action.MODERATE);
        WorkspaceRules rules = restrictions.rulesFor(actor, SanctionKind.BAN);
        Map<UserId, ApiException> refusals = new HashMap<>();
        store.inForce(Scope.of(actor.workspace()), SanctionKind.BAN, preview.userIds())
                .forEach((user, ban) -> refusals.put(user, SanctionKind.BAN.alreadyInForce()));
        // The owners of earlier batches are judged again, as if this batch took them too.
        List<UserId> judged = Stream.concat(preview.earlier().owners().stream(), preview.userIds().stream())
                .filter(user -> !refusals.containsKey(user))
                .toList();
        refusals.putAll(rules.refusals(
                judged,
                true,
                strangers -> quota.preview(actor, strangers, preview.earlier().strangers())));
        List<UserId> banned = preview.userIds().stream()
                .filter(user -> !refusals.containsKey(user))
                .toList();
        List<UserId> strangers = banned.stream().filter(rules::isStranger).toList();
        return new BanPreview.Result(
                Outcome.imposed(
                        refusals.entrySet().stream()
                                .map(refusal -> Outcome.Failure.of(refusal.getKey(), refusal.getValue()))
                                .toList(),
                        List.of(),
                        strangers,
                        banned.stream().filter(rules::isMember).count()),
                new BanPreview.Banned(
                        preview.earlier().strangers() + strangers.size(),
                        judged.stream()
                                .filter(user -> !refusals.containsKey(user) && rules.isActiveOwner(user))
                                .toList()));
    }
}
