package dev.gatehouse.invite.invite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.testkit.TestJson;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InviteTest {
    private static final Instant NOW = Instant.parse("2030-01-01T12:00:00Z");
    private static final UserId ALICE = new UserId("alice");
    private static final String JOIN_URL = "https://chat.example/join/";

    @ParameterizedTest
    @CsvSource(textBlock = """
            # expires at,                max uses, used, refusal
            ,                            ,         1000,
            2030-01-01T12:00:00.000001Z, ,         0,
            2030-01-01T12:00:00Z,        ,         0,    INVITE_EXPIRED
            2030-01-01T11:00:00Z,        2,        1,    INVITE_EXPIRED
            ,                            2,        1,
            ,                            2,        2,    INVITE_USED_UP
            2030-01-01T13:00:00Z,        1,        1,    INVITE_USED_UP
            """)
    void isSpentAtItsExpiryOrItsLastUse(Instant expiresAt, Long maxUses, int used, Reason refusal) {
        Invite invite = used(used, new InviteOptions(Role.MEMBER, null, maxUses, expiresAt, null));

        assertThat(invite.refusalIfUnusable(NOW).map(ApiException::reason)).isEqualTo(Optional.ofNullable(refusal));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # max uses, used, reserved, has room
            ,           5,    1000,     true
            1,          0,    0,        true
            1,          0,    1,        false
            3,          1,    1,        true
            3,          1,    2,        false
            3,          3,    0,        false
            """)
    void aReservedUseTakesRoom(Long maxUses, int used, long reserved, boolean hasRoom) {
        assertThat(used(used, new InviteOptions(Role.MEMBER, null, maxUses, null, null))
                        .hasUseLeft(reserved))
                .isEqualTo(hasRoom);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # invited,      token's address,  verified, refusal
            ,               ,                 false,
            iris@x.example, iris@x.example,   true,
            Iris@X.example, iRIS@x.EXAMPLE,   true,
            iris@x.example, iris@x.example,   false,    EMAIL_MISMATCH
            iris@x.example, ,                 true,     EMAIL_MISMATCH
            iris@x.example, iris+1@x.example, true,     EMAIL_MISMATCH
            iris@x.example, iris@y.example,   true,     EMAIL_MISMATCH
            # A dotless i is another letter.
            iris@x.example, ırıs@x.example,   true,     EMAIL_MISMATCH
            """)
    void aPersonalInviteNeedsItsVerifiedAddress(String invited, String email, boolean verified, Reason refusal) {
        Invite invite = used(0, new InviteOptions(Role.MEMBER, invited, null, null, null));
        Caller caller =
                new Caller(new Actor(new UserId("iris"), false, false), null, null, email, verified, null, NOW, NOW);

        assertThat(invite.refusalFor(caller).map(ApiException::reason)).isEqualTo(Optional.ofNullable(refusal));
    }

    static Stream<Arguments> viewers() {
        return Stream.of(
                arguments(Role.OWNER, Set.of(Role.values()), true),
                arguments(Role.ADMIN, Set.of(Role.GUEST, Role.MEMBER), false),
                arguments(Role.MEMBER, Set.of(Role.GUEST, Role.MEMBER), true),
                arguments(Role.MEMBER, Set.of(Role.GUEST), false),
                arguments(Role.GUEST, Set.of(), false));
    }

    @ParameterizedTest
    @MethodSource("viewers")
    void onlySomeoneWhoCouldCreateItNowSeesItsCode(Role role, Set<Role> invitable, boolean shown) {
        InviteView view = used(0, new InviteOptions(role, null, null, null, null))
                .view(new AccessAnswer(true, invitable, 0, null, null), InviteStatus.ACTIVE, JOIN_URL, null);

        assertThat(view.code() != null).isEqualTo(shown);
        assertThat(view.url()).isEqualTo(shown ? JOIN_URL + view.code() : null);
    }

    @Test
    void itsEventsNeverHoldItsCode() throws IOException {
        Invite invite = used(0, new InviteOptions(Role.MEMBER, null, null, null, null));
        String code = invite.view(
                        new AccessAnswer(true, Set.of(Role.MEMBER), 0, null, null), InviteStatus.ACTIVE, null, null)
                .code();

        assertThat(TestJson.MAPPER.writeValueAsString(
                        List.of(invite.event(ALICE), invite.acceptedEvent(new UserId("bob"), Role.GUEST))))
                .contains(invite.id())
                .doesNotContain(code);
    }

    @Test
    void anAdoptionChangesOnlyItsCreatorAndRemembersTheFirst() {
        Invite invite =
                new Invite(new WorkspaceId("W"), ALICE, 7, new InviteOptions(Role.ADMIN, null, 1L, NOW, null), NOW);
        UserId carol = new UserId("carol");

        invite.handTo(new UserId("bob"));
        invite.handTo(carol);

        assertThat(invite.terms())
                .isEqualTo(
                        new InviteTerms(new InviteId(invite.id()), new WorkspaceId("W"), carol, Role.ADMIN, 7, false));
        assertThat(invite.event(carol).firstCreatedBy()).isEqualTo(ALICE);
    }

    private static Invite used(int times, InviteOptions options) {
        Invite invite = new Invite(new WorkspaceId("W"), ALICE, 0, options, NOW.minus(Duration.ofDays(1)));
        for (int i = 0; i < times; i++) {
            invite.countUse();
        }
        return invite;
    }
}
