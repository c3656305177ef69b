package dev.gatehouse.contract.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Role;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoinBatchTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # A letter is an invite, and a digit a user.
            # commands,     batches
            a1,                      a1
            a3 a1 a2,                a3 a1 a2
            b1 a2 b3 c4 a5,          b1 b3 | a2 a5 | c4
            a1 b1,                   a1 | b1
            """)
    void eachInviteHasOneBatchInOrderOfArrival(String commands, String expected) {
        List<JoinBatch> batches = JoinBatch.byInvite(
                Stream.of(commands.split(" ")).map(JoinBatchTest::command).toList());

        assertThat(batches).map(JoinBatchTest::names).containsExactly(expected.split(" \\| "));
        assertThat(batches)
                .allSatisfy(batch ->
                        assertThat(batch.commands()).map(JoinCommand::invite).containsOnly(batch.invite()));
    }

    @Test
    void noCommandsMakeNoBatch() {
        assertThat(JoinBatch.byInvite(List.of())).isEmpty();
    }

    private static JoinCommand command(String name) {
        InviteTerms invite = new InviteTerms(
                new InviteId(name.substring(0, 1)), new WorkspaceId("W"), new UserId("alice"), Role.MEMBER, 0, false);
        return new JoinCommand(new CommandId(name), new Actor(new UserId(name.substring(1)), false, false), invite);
    }

    private static String names(JoinBatch batch) {
        return batch.commands().stream().map(command -> command.id().value()).collect(Collectors.joining(" "));
    }
}
