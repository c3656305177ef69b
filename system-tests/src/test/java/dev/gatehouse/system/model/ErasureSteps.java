package dev.gatehouse.system.model;

import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.MarkedUser;
import java.util.List;
import java.util.Optional;

final class ErasureSteps {
    static final List<Route> ROUTES = List.of(new Route("eraseUser", 1, ErasureSteps::erase));

    private ErasureSteps() {}

    /** The step waits until the erasure is done, and the person then signs in again. */
    private static Step erase(Dice dice) {
        World world = dice.world;
        Person caller = dice.caller();
        Person target = dice.oneIn(10) ? Person.ROOT : dice.user();
        Verdict verdict = new Verdict(world, caller)
                .thenRefuse(!caller.hasPlatformRole(), 403, "insufficient_role")
                .thenRefuse(target.hasPlatformRole(), 403, "target_outranks")
                .thenRefuse(
                        world.live().stream()
                                .anyMatch(workspace -> workspace.dependsOn(target) && workspace.members.size() > 1),
                        409,
                        "last_owner");
        return Step.of(verdict, world.id(target)).then(() -> {
            world.live().forEach(workspace -> forget(workspace, target));
            world.log.addIf(caller == Person.ROOT, Action.ERASE_USER);
            MarkedUser.awaitErased(world.user(target));
            world.signInAgain(target);
        });
    }

    private static void forget(Workspace workspace, Person person) {
        if (workspace.dependsOn(person)) {
            workspace.deleted = true;
            workspace.log.add(Action.DELETE_WORKSPACE);
            return;
        }
        workspace.release(person);
        workspace.bans.computeIfPresent(
                person, (banned, ban) -> new Workspace.Ban(ban.by(), Rank.NONE, ban.hidesMessages()));
        workspace.blocks.removeIf(block -> block.blocker() == person);
        workspace.notes.values().removeIf(person::equals);
        for (Invite invite : workspace.invites) {
            if (invite.terms.addressee().equals(Optional.of(person))) {
                workspace.log.addIf(!invite.revoked, Action.REVOKE_INVITE);
                invite.revoked = true;
            }
        }
    }
}
