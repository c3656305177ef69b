package dev.gatehouse.system.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

final class WorkspaceSteps {
    static final Route CREATE = new Route("createWorkspace", 1, WorkspaceSteps::create);
    static final List<Route> ROUTES = List.of(
            CREATE,
            new Route("updateWorkspace", 3, WorkspaceSteps::update),
            new Route("deleteWorkspace", 1, WorkspaceSteps::delete),
            new Route("reorderWorkspaces", 2, WorkspaceSteps::reorder),
            new Route("uploadIcon", 1, dice -> setIcon(dice, true)),
            new Route("removeIcon", 1, dice -> setIcon(dice, false)));

    private WorkspaceSteps() {}

    private static Step create(Dice dice) {
        World world = dice.world;
        Person caller = dice.user();
        String name = name(dice);
        Verdict verdict = new Verdict(world, caller).refuse(taken(world, name), 400, "name_taken");
        return Step.of(verdict).sending(Json.of("name", " " + name)).thenWith(answer -> {
            Workspace workspace =
                    new Workspace(world, answer.at("/workspace/id").asText(), name);
            String general =
                    new Team(workspace.id, name, world.user(caller)).general().id();
            workspace.channels.add(new Channel(workspace, general, new Channel.Details("general", false, true, "")));
            workspace.admit(caller, Rank.OWNER);
            world.workspaces.add(workspace);
        });
    }

    private static Step update(Dice dice) {
        Workspace workspace = dice.workspace();
        String name = dice.oneIn(4) ? name(dice) : workspace.name;
        Setting setting = dice.of(List.of(Setting.values()));
        Setting.Level level = dice.of(List.of(Setting.Level.values()));
        boolean showsJoins = dice.oneIn(5) != workspace.showsJoins;
        ObjectNode settings = Json.of(setting.key, level.toString());
        ObjectNode body = name.equals(workspace.name) ? Json.of() : Json.of("name", name);
        if (showsJoins != workspace.showsJoins) {
            settings.put("show_join_leave_messages", showsJoins);
        }
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, dice.caller())
                .refuse(!name.equalsIgnoreCase(workspace.name) && taken(dice.world, name), 400, "name_taken");
        return Step.of(verdict, workspace.id)
                .sending(body.set("settings", settings))
                .then(() -> {
                    boolean changed = workspace.settings.put(setting, level) != level
                            || !name.equals(workspace.name)
                            || showsJoins != workspace.showsJoins;
                    workspace.log.addIf(changed, Action.UPDATE_WORKSPACE);
                    workspace.name = name;
                    workspace.showsJoins = showsJoins;
                });
    }

    /** Deletes any workspace but the oldest, whose history the final comparison should see. */
    private static Step delete(Dice dice) {
        Workspace workspace = dice.of(dice.world.workspaces.subList(1, dice.world.workspaces.size()));
        boolean mistyped = dice.oneIn(5);
        Verdict verdict = Rules.actAs(Rank.OWNER, workspace, dice.caller()).refuse(mistyped, 400, "name_mismatch");
        return Step.of(verdict, workspace.id)
                .sending(Json.of("name", mistyped ? "another" : workspace.name))
                .then(() -> {
                    workspace.deleted = true;
                    workspace.log.add(Action.DELETE_WORKSPACE);
                });
    }

    private static Step reorder(Dice dice) {
        Person caller = dice.user();
        List<String> ids = Stream.generate(() -> dice.of(dice.world.workspaces).id)
                .limit(dice.below(4))
                .toList();
        Verdict verdict = new Verdict(dice.world, caller)
                .refuse(ids.isEmpty(), 400, "empty")
                .refuse(Set.copyOf(ids).size() < ids.size(), 400, "repeated");
        return Step.of(verdict).sending(Json.of("workspace_ids", ids)).then(() -> {
            dice.world.workspaces.stream()
                    .filter(workspace -> workspace.ended.containsKey(caller))
                    .forEach(workspace -> workspace.ended.get(caller).position = Member.UNPLACED);
            for (Workspace workspace : dice.world.inOrderOf(caller)) {
                workspace.members.get(caller).position =
                        ids.contains(workspace.id) ? ids.indexOf(workspace.id) : Member.UNPLACED;
            }
        });
    }

    private static Step setIcon(Dice dice, boolean present) {
        Workspace workspace = dice.workspace();
        return Step.of(Rules.actAs(Rank.ADMIN, workspace, dice.caller()), workspace.id)
                .then(() -> {
                    workspace.log.addIf(present || workspace.hasIcon, Action.UPDATE_WORKSPACE);
                    workspace.hasIcon = present;
                });
    }

    /** Picks from slightly more names than there are workspaces, so that some names clash and some are free. */
    private static String name(Dice dice) {
        return dice.world.unique(
                dice.of(List.of("team", "TEAM")) + dice.below(dice.world.live().size() + 3));
    }

    private static boolean taken(World world, String name) {
        return world.live().stream().anyMatch(workspace -> workspace.name.equalsIgnoreCase(name));
    }
}
