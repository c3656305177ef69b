package dev.gatehouse.system.model;

import java.util.List;
import java.util.stream.Stream;

/** What the access check should allow. */
final class Decisions {
    static final List<String> ACTIONS = Stream.concat(
                    Stream.of("read", "post", "moderate"),
                    Stream.of(Setting.values()).map(setting -> setting.action))
            .toList();

    private Decisions() {}

    static boolean allows(Workspace workspace, Person person, String action) {
        return switch (action) {
            case "read" -> Rules.enter(workspace, person).allowed();
            case "post" -> Rules.act(workspace, person).allowed();
            case "moderate" -> Rules.actAs(Rank.ADMIN, workspace, person).allowed();
            default ->
                Rules.act(workspace, person).allowed()
                        && Stream.of(Setting.values())
                                .anyMatch(
                                        setting -> setting.action.equals(action) && workspace.allows(person, setting));
        };
    }

    static boolean allows(Channel channel, Person person, String action) {
        return switch (action) {
            case "read" ->
                Rules.see(channel, person).allowed() && (channel.has(person) || !channel.details.isPrivate());
            case "post" -> Rules.act(channel, person).allowed() && channel.has(person);
            case "moderate" -> Rules.moderate(channel, person).allowed();
            default -> allows(channel, person, "read") && allows(channel.workspace, person, action);
        };
    }
}
