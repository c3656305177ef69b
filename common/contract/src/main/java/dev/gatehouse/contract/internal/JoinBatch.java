package dev.gatehouse.contract.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Join commands that all use the same invite, and so can be decided in one transaction. */
public final class JoinBatch {
    private final InviteTerms invite;
    private final List<JoinCommand> commands;

    private JoinBatch(InviteTerms invite, List<JoinCommand> commands) {
        this.invite = invite;
        this.commands = List.copyOf(commands);
    }

    /** One batch for each invite. Within a batch, the commands keep their order. */
    public static List<JoinBatch> byInvite(List<JoinCommand> commands) {
        return commands.stream()
                .collect(Collectors.groupingBy(JoinCommand::invite, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new JoinBatch(group.getKey(), group.getValue()))
                .toList();
    }

    public InviteTerms invite() {
        return invite;
    }

    public List<JoinCommand> commands() {
        return commands;
    }
}
