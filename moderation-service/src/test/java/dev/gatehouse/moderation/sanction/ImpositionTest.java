package dev.gatehouse.moderation.sanction;

import static org.assertj.core.api.Assertions.assertThat;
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
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a request's targets to the command that is sent, and from its outcome to the results. */
class ImpositionTest {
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
            slip bob,      bob,       '',            slip:malformed_id bob:imposed
            """)
    void eachUserGetsOneResult(String named, String sent, String refused, String results) {
        Receipt hoped = hopingFor(named, true);
        Reservation<ImposeCommand> reservation = Reservation.toImpose(ALICE, hoped.sanctions(), BAN);

        assertThat(reservation.command().users()).isEqualTo(users(sent));
        assertThat(reservation.change().sanctions()).map(Sanction::userId).isEqualTo(users(sent));
        assertThat(hoped.after(refusing(refused)).results())
                .map(ImpositionTest::describe)
                .containsExactly(results.split(" "));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # alice names, in bulk, refused there, the key keeps the results
            bob,           false,   '',            true
            bob,           false,   bob,           false
            alice,         false,   '',            false
            bob,           true,    bob,           true
            alice,         true,    '',            true
            """)
    void aRequestThatIsRefusedLeavesItsKeyFree(String named, boolean bulk, String refused, boolean kept) {
        Receipt hoped = hopingFor(named, bulk);

        assertThat(hoped.keptAfter(refusing(refused)).isPresent()).isEqualTo(kept);
        assertThat(hoped.keptAfter(Outcome.refused(Reason.TIMED_OUT.because("Not now."))))
                .isEmpty();
        assertThat(hoped.keptAfter(Outcome.CANCELLED)).isEmpty();
    }

    @Test
    void theResultsSayWhoWasNeverAMember() {
        Receipt real = hopingFor("bob carol", true).after(Outcome.imposed(List.of(), List.of(), users("carol"), 1));

        assertThat(ImposeResult.imposedAmong(real.results()))
                .map(ImposeResult.Imposed::wasMember)
                .containsExactly(true, false);
    }

    @Test
    void eachUserKeepsTheirFirstReason() {
        List<SanctionTarget> targets = List.of(target("bob", "spam"), target("carol", null), target("bob", "abuse"));

        assertThat(BAN.sanctionsOn(targets, ALICE, NOW)).map(Sanction::reason).containsExactly("spam", null);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # kind,  lasts, hides messages, ends
            BAN,     ,      true,
            BAN,     PT24H, false,          2030-01-02T00:00:00Z
            TIMEOUT, PT90S, false,          2030-01-01T00:01:30Z
            """)
    void whatIsEnforcedIsWhatIsRecorded(SanctionKind kind, Duration lasts, boolean hides, Instant end) {
        SanctionOptions options = SanctionOptions.of(kind, lasts == null ? null : new Length.Lasting(lasts))
                .hidingMessages(hides);
        Reservation<ImposeCommand> reservation = Reservation.toImpose(ALICE, sanctions("bob carol", options), options);
        ImposeCommand command = reservation.command();
        List<Sanction> sanctions = reservation.change().sanctions();

        assertThat(command)
                .extracting(ImposeCommand::moderator, ImposeCommand::kind, ImposeCommand::hideMessages)
                .containsExactly(ALICE, kind, hides);
        assertThat(command.targets()).map(ImposeCommand.Target::until).containsExactly(end, end);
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

    private static Receipt hopingFor(String named, boolean bulk) {
        return Receipt.hopingFor(sanctions(named, BAN), Set.of(new UserId("slip")), bulk);
    }

    private static List<Sanction> sanctions(String named, SanctionOptions options) {
        return options.sanctionsOn(
                users(named).stream().map(user -> SanctionTarget.of(user, null)).toList(), ALICE, NOW);
    }

    private static Outcome refusing(String names) {
        return Outcome.imposed(
                users(names).stream()
                        .map(user -> Outcome.Failure.of(user, Reason.TARGET_OUTRANKS.because("Too high.")))
                        .toList(),
                List.of(),
                List.of(),
                0);
    }

    private static SanctionTarget target(String user, String reason) {
        return SanctionTarget.of(new UserId(user), reason);
    }

    private static List<UserId> users(String names) {
        return names.isEmpty()
                ? List.of()
                : Stream.of(names.split(" ")).map(UserId::new).toList();
    }

    private static String describe(ImposeResult result) {
        return result instanceof ImposeResult.Refused refused
                ? refused.user().value() + ":" + refused.refusal().reason().wireName()
                : ((ImposeResult.Imposed) result).sanction().userId().value() + ":imposed";
    }
}
