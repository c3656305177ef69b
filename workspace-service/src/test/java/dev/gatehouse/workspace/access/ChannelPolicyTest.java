package dev.gatehouse.workspace.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules under "Channels" and "Lifting" in docs/permissions.md. */
class ChannelPolicyTest {
    /** The columns of the two tables below. An ordinary member owns the channel. */
    private static final List<String> CALLERS = List.of(
            "outsider",
            "guest",
            "guest inside",
            "member",
            "member inside",
            "member channel-owner",
            "member channel-owner timed-out",
            "admin",
            "platform-admin",
            "platform-service");

    // Joining a channel that one is in, or leaving one that one is not in, changes nothing and is allowed.
    private static final String IN_PUBLIC = """
            #           out-  guest guest  member member channel same, but admin platform platform
            #           sider       inside        inside owner   timed out       admin    service
            VIEW,       403,  403,  yes,   yes,   yes,   yes,    yes,      yes,  yes,     yes
            MARK_READ,  403,  403,  yes,   yes,   yes,   yes,    yes,      yes,  yes,     403
            READ_HIDDEN_USERS, 403,  403,  yes,   yes,   yes,   yes,    yes,      yes,  yes, yes
            READ,       403,  403,  yes,   yes,   yes,   yes,    yes,      yes,  yes,     403
            POST,       403,  403,  yes,   403,   yes,   yes,    403,      403,  403,     403
            JOIN,       403,  403,  yes,   yes,   yes,   yes,    403,      yes,  403,     403
            LEAVE,      403,  403,  yes,   yes,   yes,   yes,    yes,      yes,  yes,     403
            ADD_MEMBER, 403,  403,  403,   403,   yes,   yes,    403,      yes,  yes,     yes
            UPDATE,     403,  403,  403,   403,   403,   yes,    403,      yes,  yes,     yes
            DELETE,     403,  403,  403,   403,   403,   yes,    403,      yes,  yes,     yes
            MODERATE,   403,  403,  403,   403,   403,   yes,    403,      yes,  yes,     403
            REMOVE_MEMBER, 403,  403,  403,   403,   403,   yes,    403,      yes,  yes,     yes
            LIFT_BAN,   403,  403,  403,   403,   403,   yes,    403,      yes,  yes,     403
            READ_BANS,  403,  403,  403,   403,   403,   yes,    yes,      yes,  yes,     yes
            """;
    private static final String IN_PRIVATE = """
            #           out-  guest guest  member member channel same, but admin platform platform
            #           sider       inside        inside owner   timed out       admin    service
            VIEW,       404,  404,  yes,   404,   yes,   yes,    yes,      yes,  yes,     yes
            MARK_READ,  404,  404,  yes,   404,   yes,   yes,    yes,      yes,  yes,     404
            READ_HIDDEN_USERS, 404,  404,  yes,   404,   yes,   yes,    yes,      yes,  yes, yes
            READ,       404,  404,  yes,   404,   yes,   yes,    yes,      403,  403,     404
            POST,       404,  404,  yes,   404,   yes,   yes,    403,      403,  403,     404
            JOIN,       404,  404,  yes,   404,   yes,   yes,    403,      403,  403,     404
            LEAVE,      404,  404,  yes,   404,   yes,   yes,    yes,      yes,  yes,     404
            ADD_MEMBER, 404,  404,  403,   404,   yes,   yes,    403,      yes,  yes,     yes
            UPDATE,     404,  404,  403,   404,   403,   yes,    403,      yes,  yes,     yes
            DELETE,     404,  404,  403,   404,   403,   yes,    403,      yes,  yes,     yes
            MODERATE,   404,  404,  403,   404,   403,   yes,    403,      yes,  yes,     404
            REMOVE_MEMBER, 404,  404,  403,   404,   403,   yes,    403,      yes,  yes,     yes
            LIFT_BAN,   404,  404,  403,   404,   403,   yes,    403,      yes,  yes,     404
            READ_BANS,  404,  404,  403,   404,   403,   yes,    yes,      yes,  yes,     yes
            """;

    @ParameterizedTest
    @EnumSource
    void everyActionHasItsRows(ChannelAction action) {
        for (String table : List.of(IN_PUBLIC, IN_PRIVATE)) {
            assertThat(table.lines())
                    .withFailMessage(
                            "Add a row for %s to both IN_PUBLIC and IN_PRIVATE in ChannelPolicyTest, to say who may do it.",
                            action)
                    .anyMatch(row -> row.startsWith(action + ","));
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = IN_PUBLIC)
    void whoMayDoItInAPublicChannel(ChannelAction action, ArgumentsAccessor row) {
        assertRow(ChannelType.PUBLIC, action, row);
    }

    @ParameterizedTest
    @CsvSource(textBlock = IN_PRIVATE)
    void whoMayDoItInAPrivateChannel(ChannelAction action, ArgumentsAccessor row) {
        assertRow(ChannelType.PRIVATE, action, row);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # channel, caller,                                                      every action gets
            PUBLIC,    outsider,                                                    not_a_member
            PUBLIC,    outsider banned,                                             banned
            PRIVATE,   outsider banned,                                             channel_not_found
            PUBLIC,    admin channel-banned,                                        banned
            PUBLIC,    owner inside platform-banned,                                platform_banned
            PRIVATE,   outsider banned platform-banned,                             platform_banned
            PUBLIC,    platform-service platform-banned,                            platform_banned
            PRIVATE,   guest inside platform-admin banned timed-out channel-banned, yes
            """)
    void someStandingsDecideEveryAction(ChannelType type, String caller, String expected) {
        assertThat(ChannelAction.values())
                .allSatisfy(action ->
                        assertThat(answer(type, Rank.MEMBER, caller, action)).isEqualTo(expected));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # channel, its owner, caller,              may ban
            PUBLIC,    ,          member inside,       insufficient_role
            PUBLIC,    ,          admin,               yes
            PUBLIC,    GUEST,     guest channel-owner, yes
            PUBLIC,    GUEST,     guest inside,        insufficient_role
            PUBLIC,    GUEST,     member,              yes
            PUBLIC,    ADMIN,     admin inside,        insufficient_role
            PUBLIC,    ADMIN,     owner,               yes
            PUBLIC,    OWNER,     owner inside,        insufficient_role
            PUBLIC,    OWNER,     platform-admin,      yes
            PRIVATE,   ,          admin,               yes
            PRIVATE,   GUEST,     member inside,       insufficient_role
            PRIVATE,   OWNER,     admin,               yes
            """)
    void theChannelBanRule(ChannelType type, Rank ownerRank, String caller, String expected) {
        assertThat(answer(type, ownerRank, caller, ChannelAction.MODERATE)).isEqualTo(expected);
        assertThat(answer(type, ownerRank, caller, ChannelAction.READ_BANS)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,             may lift,          may ban
            owner,                yes,               insufficient_role
            owner channel-banned, yes,               banned
            owner timed-out,      timed_out,         timed_out
            admin,                insufficient_role, insufficient_role
            owner channel-owner platform-service, insufficient_role, insufficient_role
            """)
    void aWorkspacesOwnerMayLiftWhereTheyMayNotBan(String caller, String lift, String ban) {
        assertThat(answer(ChannelType.PUBLIC, Rank.OWNER, caller, ChannelAction.LIFT_BAN))
                .isEqualTo(lift);
        assertThat(answer(ChannelType.PUBLIC, Rank.OWNER, caller, ChannelAction.MODERATE))
                .isEqualTo(ban);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # room's owner, caller,               answer
            MEMBER,         member channel-owner, yes
            MEMBER,         platform-admin,       yes
            MEMBER,         owner inside,         insufficient_role
            ,               admin,                yes
            """)
    void theRoomApiLeavesAnOwnedRoomToItsOwner(Rank ownerRank, String caller, String expected) {
        ChannelStanding standing = TestStandings.inChannel(ChannelType.PUBLIC, ownerRank, caller);

        assertThat(Answers.of(() -> ChannelPolicy.requireOwnerIfOwned(standing)))
                .isEqualTo(expected);
    }

    private static void assertRow(ChannelType type, ChannelAction action, ArgumentsAccessor row) {
        for (int i = 0; i < CALLERS.size(); i++) {
            ChannelStanding standing = TestStandings.inChannel(type, Rank.MEMBER, CALLERS.get(i));
            assertThat(ChannelPolicy.refusal(standing, action)
                            .map(refusal -> String.valueOf(refusal.reason().status()))
                            .orElse("yes"))
                    .as("%s by %s", action, CALLERS.get(i))
                    .isEqualTo(row.getString(i + 1));
        }
    }

    private static String answer(ChannelType type, Rank ownerRank, String caller, ChannelAction action) {
        return Answers.of(ChannelPolicy.refusal(TestStandings.inChannel(type, ownerRank, caller), action));
    }
}
