package dev.gatehouse.moderation.sanction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SanctionBatchTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final Moderator ALICE =
            new Moderator(new Actor(new UserId("alice"), false, false), Scope.of(new WorkspaceId("W")), false);
    private static final SanctionOptions BAN = SanctionOptions.of(SanctionKind.BAN, null);

    @ParameterizedTest
    @CsvSource(textBlock = """
            # alice names, sent on,   refused there, results
            bob carol,     bob carol, '',            bob:imposed carol:imposed
            bob carol bob, bob carol, '',            bob:imposed carol:imposed
            bob Bob,       bob Bob,   '',            bob:imposed Bob:imposed
            bob carol,     bob carol, bob,           bob:target_outranks carol:imposed
            bob alice,     bob,       '',            bob:imposed alice:self_target
            bob alice,     bob,       bob,           bob:target_outranks alice:self_target
            alice alice,   '',        '',            alice:self_target
            """)
    void eachUserGetsOneResult(String named, String sent, String refused, String results) {
        SanctionBatch batch = batch(named, BAN);
        List<Outcome.Failure> failures = users(refused).stream()
                .map(user -> Outcome.Failure.of(user, Reason.TARGET_OUTRANKS.because("Too high.")))
                .toList();

        assertThat(batch.isEmpty()).isEqualTo(sent.isEmpty());
        assertThat(batch.command().targets()).map(ImposeCommand.Target::userId).isEqualTo(users(sent));
        assertThat(batch.change().sanctions()).map(Sanction::userId).isEqualTo(users(sent));
        assertThat(describe(batch.results(Outcome.imposed(failures, List.of(), List.of(), null))))
                .containsExactlyInAnyOrder(results.split(" "));
    }

    @Test
    void aRefusalOfTheWholeCommandIsThrown() {
        assertThatThrownBy(() -> batch("bob", BAN).results(Outcome.refused(Reason.TIMED_OUT.because("Not now."))))
                .hasFieldOrPropertyWithValue("reason", Reason.TIMED_OUT);
        assertThatThrownBy(() -> batch("bob", BAN).results(Outcome.CANCELLED))
                .hasFieldOrPropertyWithValue("reason", Reason.UNAVAILABLE);
    }

    @Test
    void theModeratorIsRefusedEvenWhenTheOthersMustTryAgain() {
        assertThat(describe(batch("bob alice", BAN).tryAgain()))
                .containsExactlyInAnyOrder("bob:again", "alice:self_target");
    }

    @Test
    void eachUserKeepsTheirFirstReason() {
        List<SanctionTarget> targets = List.of(target("bob", "spam"), target("carol", null), target("bob", "abuse"));

        assertThat(new SanctionBatch(ALICE, targets, BAN, NOW).change().sanctions())
                .map(Sanction::reason)
                .containsExactly("spam", null);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # kind,  lasts, hides messages, ends
            BAN,     ,      true,
            BAN,     PT24H, false,          2030-01-02T00:00:00Z
            TIMEOUT, PT90S, false,          2030-01-01T00:01:30Z
            """)
    void whatIsEnforcedIsWhatIsRecorded(SanctionKind kind, Duration lasts, boolean hides, Instant end) {
        SanctionBatch batch = batch(
                "bob carol",
                new SanctionOptions(
                        kind,
                        lasts == null ? null : new Length.Lasting(lasts),
                        hides,
                        false,
                        ImposeCommand.Replacing.NONE,
                        null));
        ImposeCommand command = batch.command();
        List<Sanction> sanctions = batch.change().sanctions();

        assertThat(command)
                .extracting(
                        ImposeCommand::id,
                        ImposeCommand::moderator,
                        ImposeCommand::kind,
                        ImposeCommand::until,
                        ImposeCommand::hideMessages)
                .containsExactly(batch.id(), ALICE, kind, end, hides);
        assertThat(sanctions)
                .extracting(
                        Sanction::scope,
                        Sanction::imposedBy,
                        Sanction::kind,
                        Sanction::expiresAt,
                        Sanction::hideMessages)
                .containsOnly(tuple(ALICE.scope(), ALICE.actor().id(), kind, end, hides));
        assertThat(sanctions)
                .map(Sanction::id)
                .doesNotHaveDuplicates()
                .isEqualTo(command.targets().stream()
                        .map(ImposeCommand.Target::sanctionId)
                        .toList());
    }

    private static SanctionBatch batch(String named, SanctionOptions options) {
        return new SanctionBatch(
                ALICE,
                users(named).stream().map(user -> SanctionTarget.of(user, null)).toList(),
                options,
                NOW);
    }

    private static SanctionTarget target(String user, String reason) {
        return SanctionTarget.of(new UserId(user), reason);
    }

    private static List<UserId> users(String names) {
        return names.isEmpty()
                ? List.of()
                : Stream.of(names.split(" ")).map(UserId::new).toList();
    }

    private static Stream<String> describe(Map<UserId, ImposeResult> results) {
        return results.entrySet().stream().map(each -> each.getKey().value() + ":" + describe(each.getValue()));
    }

    private static String describe(ImposeResult result) {
        if (result instanceof ImposeResult.Refused refused) {
            return refused.refusal().reason().wireName();
        }
        return result instanceof ImposeResult.Imposed ? "imposed" : "again";
    }
}
