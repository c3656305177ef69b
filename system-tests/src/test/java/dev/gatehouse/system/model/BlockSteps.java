package dev.gatehouse.system.model;

import dev.gatehouse.system.support.Team;
import java.util.List;

final class BlockSteps {
    static final List<Route> ROUTES =
            List.of(new Route("createBlock", 3, BlockSteps::block), new Route("removeBlock", 2, BlockSteps::unblock));

    private BlockSteps() {}

    private static Step block(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Person target = dice.target();
        Verdict verdict = asMember(workspace, caller)
                .refuse(caller == target, 400, "self_target")
                .thenRefuse(target == Person.STRANGER, 404, "user_not_found")
                .thenRefuse(!workspace.has(target), 400, "target_not_member");
        return Step.of(verdict, workspace.id).sending(dice.naming(target)).then(() -> {
            workspace.blocks.add(new Workspace.Block(caller, target));
            awaitCopy(workspace);
        });
    }

    private static Step unblock(Dice dice) {
        Workspace workspace = dice.workspace();
        Workspace.Block block = workspace.blocks.isEmpty() || dice.oneIn(2)
                ? new Workspace.Block(dice.caller(), dice.target())
                : dice.of(List.copyOf(workspace.blocks));
        return Step.of(asMember(workspace, block.blocker()), workspace.id)
                .sending(dice.naming(block.blocked()))
                .then(() -> {
                    workspace.blocks.remove(block);
                    awaitCopy(workspace);
                });
    }

    private static Verdict asMember(Workspace workspace, Person caller) {
        return Rules.enter(workspace, caller).thenRefuse(!workspace.has(caller), 403, "not_a_member");
    }

    /** Adding someone to a channel heeds their blocks only once workspace-service has heard of them. */
    private static void awaitCopy(Workspace workspace) {
        Team.awaitBlocks(workspace.id, workspace.blocks.size());
    }
}
