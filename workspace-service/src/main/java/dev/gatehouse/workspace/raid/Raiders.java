package dev.gatehouse.workspace.raid;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.InviteUndo;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.raid.InviteUsers.Group;
import dev.gatehouse.workspace.raid.InviteUsers.Joiner;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Closes an invite, and picks those who came by it in batches. */
@Singleton
class Raiders {
    /* One more than a batch shows whether another follows, and one of them may turn out to be the last owner. */
    private static final int ENOUGH = Limits.BATCH_SIZE + 2;

    private final Access access;
    private final Roster roster;
    private final InviteUsers users;

    Raiders(Access access, Roster roster, InviteUsers users) {
        this.access = access;
        this.roster = roster;
        this.users = users;
    }

    /** The invite is closed in a transaction of its own, so that the search for its users does not hold the lock. */
    InviteUndo.Batch undo(InviteUndo undo) {
        if (!undo.dryRun()) {
            close(undo);
        }
        InviteUndo.Batch batch = pick(access.require(undo.actor(), undo.workspaceId(), Action.MODERATE), undo);
        return undo.dryRun() || undo.remedy() == InviteUndo.Remedy.BAN ? batch : remove(undo, batch);
    }

    /** An accept takes the same lock, so it has either joined by now and will be picked, or will find the invite closed. */
    @Transactional
    void close(InviteUndo undo) {
        access.lockAndConfirm(undo.actor(), undo.workspaceId(), Action.MODERATE);
        users.close(undo);
    }

    /** Ranks are read again under the lock, because they may have changed since the batch was picked. */
    @Transactional
    InviteUndo.Batch remove(InviteUndo undo, InviteUndo.Batch picked) {
        Standing actor = access.lockAndConfirm(undo.actor(), undo.workspaceId(), Action.MODERATE);
        List<Outcome.Failure> failures = new ArrayList<>(picked.failures());
        List<Standing> members = access.standingsOf(picked.userIds(), actor.workspace()).stream()
                .filter(Standing::isMember)
                .toList();
        List<Standing> targets = spareLastOwner(inReach(actor, members, failures), failures);
        if (!targets.isEmpty()) {
            roster.remove(actor, targets, undo.note());
        }
        return new InviteUndo.Batch(
                targets.stream().map(Standing::userId).toList(), List.of(), failures, picked.hasMore());
    }

    private InviteUndo.Batch pick(Standing actor, InviteUndo undo) {
        List<Standing> found = new ArrayList<>();
        List<Outcome.Failure> failures = new ArrayList<>();
        // Members are read first. One who leaves meanwhile is then among the former members, and one who is seen twice
        // counts once.
        Set<UserId> seen = new HashSet<>(undo.except());
        Set<UserId> rejoined = new HashSet<>();
        // No list of the invite's members shows those who have rejoined, so a dry run names them, ahead of the others.
        for (Group group : undo.dryRun()
                ? List.of(Group.REJOINED, Group.PRESENT, Group.FORMER)
                : List.of(Group.PRESENT, Group.FORMER)) {
            for (String after = ""; after != null && found.size() < ENOUGH; ) {
                List<Joiner> page = users.page(undo, group, after);
                List<UserId> unseen =
                        page.stream().map(Joiner::user).filter(seen::add).toList();
                found.addAll(inReach(actor, access.standingsOf(unseen, actor.workspace()), failures));
                if (group == Group.REJOINED) {
                    rejoined.addAll(unseen);
                }
                after = page.size() < Limits.BATCH_SIZE
                        ? null
                        : page.get(page.size() - 1).key();
            }
        }
        List<Standing> targets = spareLastOwner(found, failures);
        List<UserId> batch =
                targets.stream().limit(Limits.BATCH_SIZE).map(Standing::userId).toList();
        return new InviteUndo.Batch(
                batch,
                batch.stream().filter(rejoined::contains).toList(),
                failures.stream().limit(Limits.BATCH_SIZE).toList(),
                targets.size() > Limits.BATCH_SIZE);
    }

    /** Returns the users whom the actor outranks, and adds a failure for each of the others. */
    private static List<Standing> inReach(Standing actor, List<Standing> users, List<Outcome.Failure> failures) {
        List<Standing> reached = new ArrayList<>();
        for (Standing user : users) {
            (user.userId().equals(actor.userId())
                            ? Optional.of(Reason.SELF_TARGET.because("user_id is your own."))
                            : RankRules.refusalToSanction(actor, user))
                    .ifPresentOrElse(
                            refusal -> failures.add(Outcome.Failure.of(user.userId(), refusal)),
                            () -> reached.add(user));
        }
        return reached;
    }

    private List<Standing> spareLastOwner(List<Standing> users, List<Outcome.Failure> failures) {
        List<Standing> others = new ArrayList<>(users);
        roster.lastOwnerAmong(users).ifPresent(owner -> {
            others.remove(owner);
            failures.add(Outcome.Failure.of(owner.userId(), Roster.lastOwner()));
        });
        return others;
    }
}
