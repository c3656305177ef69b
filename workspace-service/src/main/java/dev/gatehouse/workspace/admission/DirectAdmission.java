package dev.gatehouse.workspace.admission;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.profile.Profiles;
import dev.gatehouse.workspace.profile.ProvidedProfile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds users without an invite, for a back end that syncs or imports them. */
@ApplicationScoped
class DirectAdmission {
    private final Access access;
    private final Profiles profiles;
    private final Roster roster;
    private final IdempotencyKeys keys;

    DirectAdmission(Access access, Profiles profiles, Roster roster, IdempotencyKeys keys) {
        this.access = access;
        this.profiles = profiles;
        this.roster = roster;
        this.keys = keys;
    }

    record Newcomer(ProvidedProfile who, Role role) {}

    enum SkipReason implements WireEnum {
        BANNED,
        PLATFORM_BANNED,
        ALREADY_MEMBER,
        TARGET_TIMED_OUT,
        MALFORMED_ID
    }

    record Skipped(UserId userId, SkipReason reason) {}

    record Result(List<UserId> added, List<Skipped> skipped) {}

    @Transactional
    Result add(Actor caller, WorkspaceId workspace, List<Newcomer> newcomers, @Nullable IdempotencyKey key) {
        Standing actor = access.lockAndRequire(caller, workspace, Action.ADD_MEMBERS);
        int self = newcomers.stream()
                .map(newcomer -> newcomer.who().userId())
                .toList()
                .indexOf(caller.id());
        if (self >= 0 && actor.isBackEnd()) {
            throw Reason.SELF_TARGET.because(
                    "members[" + self + "].user_id is your own. A platform service cannot add itself.");
        }
        return keys.once(key, Result.class, () -> admit(caller, workspace, newcomers));
    }

    private Result admit(Actor caller, WorkspaceId workspace, List<Newcomer> newcomers) {
        List<Standing> standings = access.standingsOf(
                newcomers.stream().map(newcomer -> newcomer.who().userId()).toList(), workspace);
        Map<UserId, Newcomer> admitted = new LinkedHashMap<>();
        List<Skipped> skipped = new ArrayList<>();
        for (int i = 0; i < newcomers.size(); i++) {
            Standing standing = standings.get(i);
            if (!standing.known() && standing.userId().hasStrayCharacters()) {
                skipped.add(new Skipped(standing.userId(), SkipReason.MALFORMED_ID));
            } else if (standing.isPlatformBanned()) {
                skipped.add(new Skipped(standing.userId(), SkipReason.PLATFORM_BANNED));
            } else if (standing.ban() != null) {
                skipped.add(new Skipped(standing.userId(), SkipReason.BANNED));
            } else if (!standing.isMember()
                    && standing.isTimedOut()
                    && newcomers.get(i).role() == Role.OWNER) {
                skipped.add(new Skipped(standing.userId(), SkipReason.TARGET_TIMED_OUT));
            } else if (standing.isMember() || admitted.putIfAbsent(standing.userId(), newcomers.get(i)) != null) {
                skipped.add(new Skipped(standing.userId(), SkipReason.ALREADY_MEMBER));
            }
        }
        profiles.recordProvided(admitted.values().stream().map(Newcomer::who).toList());
        roster.admit(admitted.values().stream()
                .map(newcomer -> new MemberJoined(
                        workspace,
                        caller.id(),
                        newcomer.who().userId(),
                        newcomer.role(),
                        MemberJoined.Cause.ADDED,
                        null))
                .toList());
        return new Result(List.copyOf(admitted.keySet()), skipped);
    }
}
