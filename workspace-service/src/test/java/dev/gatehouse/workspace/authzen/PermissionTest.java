package dev.gatehouse.workspace.authzen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.workspace.access.TestStandings;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The access checks in docs/integrating.md. */
class PermissionTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # action,       user,            answer
            read,           guest,           yes
            read,           outsider,        not_a_member
            read,           guest timed-out, yes
            post,           guest,           yes
            post,           guest timed-out, timed_out
            moderate,       admin,           yes
            moderate,       member,          insufficient_role
            create_channel, member,          yes
            create_channel, guest,           insufficient_role
            create_invite,  admin,           yes
            create_invite,  member,          insufficient_role
            pin_message,    member,          yes
            pin_message,    guest,           insufficient_role
            manage_emoji,   member,          yes
            manage_emoji,   guest,           insufficient_role
            """)
    void onAWorkspace(String action, String user, String expected) {
        Decision decision = Permission.named(action).orElseThrow().decide(TestStandings.inWorkspace(user));

        assertThat(answer(decision)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # action,      channel, user,                    answer
            read,          PUBLIC,  member,                  yes
            read,          PUBLIC,  guest,                   insufficient_role
            read,          PRIVATE, member,                  channel_not_found
            read,          PRIVATE, admin,                   not_in_channel
            post,          PUBLIC,  member,                  not_in_channel
            post,          PRIVATE, guest inside,            yes
            moderate,      PUBLIC,  member channel-owner,    yes
            moderate,      PUBLIC,  member inside,           insufficient_role
            pin_message,   PUBLIC,  member,                  yes
            pin_message,   PUBLIC,  guest inside,            insufficient_role
            pin_message,   PUBLIC,  member channel-banned,   banned
            pin_message,   PUBLIC,  member inside timed-out, timed_out
            pin_message,   PRIVATE, admin,                   not_in_channel
            create_invite, PUBLIC,  member channel-owner,    insufficient_role
            create_invite, PRIVATE, admin inside,            yes
            """)
    void onAChannel(String action, ChannelType type, String user, String expected) {
        Decision decision = Permission.named(action)
                .orElseThrow()
                .decide(TestStandings.inChannel(type, Rank.MEMBER, user), TestStandings.USER);

        assertThat(answer(decision)).isEqualTo(expected);
    }

    static Stream<Arguments> denials() {
        UserId self = TestStandings.USER;
        UserId backEnd = new UserId("chat");
        return Stream.of(
                arguments(ChannelType.PUBLIC, "member inside timed-out", self, "timed_out", TestStandings.TIMEOUT_END),
                arguments(ChannelType.PUBLIC, "member channel-banned", self, "banned", TestStandings.CHANNEL_BAN_END),
                arguments(ChannelType.PUBLIC, "banned channel-banned", self, "banned", TestStandings.BAN_END),
                arguments(ChannelType.PUBLIC, "platform-banned", self, "platform_banned", TestStandings.SUSPENSION_END),
                arguments(ChannelType.PRIVATE, "banned", backEnd, "banned", TestStandings.BAN_END),
                arguments(ChannelType.PRIVATE, "banned", self, "channel_not_found", null));
    }

    @ParameterizedTest
    @MethodSource("denials")
    void aDenialSaysWhenItsSanctionEnds(ChannelType type, String user, UserId asker, String reason, Instant until) {
        assertThat(Permission.POST.decide(TestStandings.inChannel(type, Rank.MEMBER, user), asker))
                .isEqualTo(new Decision(false, new Decision.Why(reason, until, null)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "write", "delete_workspace"})
    void anyOtherActionIsUnknown(String action) {
        assertThat(Permission.named(action)).isEmpty();
    }

    private static String answer(Decision decision) {
        return decision.decision() ? "yes" : decision.context().reason();
    }

    @ParameterizedTest
    @EnumSource
    void aSearchPassesOverThoseOutsideAChannelOnlyIfNoneOfThemHasThePermission(Permission permission) {
        for (ChannelType type : ChannelType.values()) {
            Decision ofTheMightiest = permission.decide(
                    TestStandings.inChannel(type, Rank.MEMBER, "owner platform-admin platform-service"),
                    TestStandings.USER);

            assertThat(permission.isOnlyForMembersOf(type)).as(type.name()).isEqualTo(!ofTheMightiest.decision());
        }
    }
}
