package dev.gatehouse.workspace.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Level;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules under "Actions" in docs/permissions.md. */
class AccessPolicyTest {
    // The lowest rank is that under the default settings. The last three callers are not members.
    private static final String ACTIONS = """
            # action,           lowest rank,    timed out, outsider,            platform admin,      platform service
            VIEW_WORKSPACE,     GUEST,          yes,       workspace_not_found, yes,                 yes
            READ,               GUEST,          yes,       not_a_member,        yes,                 yes
            POST,               GUEST,          timed_out, not_a_member,        not_a_member,        not_a_member
            READ_HIDDEN_USERS,  GUEST,          yes,       not_a_member,        yes,                 yes
            LEAVE,              GUEST,          yes,       workspace_not_found, workspace_not_found, workspace_not_found
            EDIT_OWN_PROFILE,   GUEST,          timed_out, not_a_member,        not_a_member,        not_a_member
            BLOCK,              GUEST,          yes,       not_a_member,        not_a_member,        not_a_member
            REPORT,             GUEST,          yes,       not_a_member,        not_a_member,        not_a_member
            LIST_INVITES,       GUEST,          yes,       not_a_member,        yes,                 not_a_member
            REVOKE_INVITE,      GUEST,          timed_out, not_a_member,        yes,                 not_a_member
            PIN_MESSAGE,        MEMBER,         timed_out, not_a_member,        yes,                 not_a_member
            MANAGE_EMOJI,       MEMBER,         timed_out, not_a_member,        yes,                 not_a_member
            CREATE_CHANNEL,     MEMBER,         timed_out, not_a_member,        yes,                 yes
            CREATE_INVITE,      ADMIN,          timed_out, not_a_member,        yes,                 not_a_member
            UPDATE_WORKSPACE,   ADMIN,          timed_out, not_a_member,        yes,                 not_a_member
            MANAGE_MEMBERS,     ADMIN,          timed_out, not_a_member,        yes,                 not_a_member
            REMOVE_MEMBER,      ADMIN,          timed_out, not_a_member,        yes,                 yes
            MODERATE,           ADMIN,          timed_out, not_a_member,        yes,                 not_a_member
            READ_MODERATION,    ADMIN,          yes,       not_a_member,        yes,                 not_a_member
            LIST_SANCTIONS,     ADMIN,          yes,       not_a_member,        yes,                 yes
            TRANSFER_OWNERSHIP, OWNER,          timed_out, not_a_member,        yes,                 not_a_member
            DELETE_WORKSPACE,   OWNER,          timed_out, not_a_member,        yes,                 not_a_member
            ADD_MEMBERS,        PLATFORM_ADMIN, timed_out, not_a_member,        yes,                 yes
            """;

    @ParameterizedTest
    @EnumSource
    void everyActionHasARow(Action action) {
        assertThat(ACTIONS.lines())
                .withFailMessage("Add a row for %s to ACTIONS in AccessPolicyTest, to say who may do it.", action)
                .anyMatch(row -> row.startsWith(action + ","));
    }

    @ParameterizedTest
    @CsvSource(textBlock = ACTIONS)
    void whoMayDoIt(
            Action action,
            Rank lowest,
            String timedOut,
            String outsider,
            String platformAdmin,
            String platformService) {
        assertLowestRank(action, WorkspaceSettings.DEFAULTS, lowest);
        assertThat(answer("owner timed-out", action)).as("a timed-out owner").isEqualTo(timedOut);
        assertThat(answer("outsider", action)).as("an outsider").isEqualTo(outsider);
        assertThat(answer("platform-admin", action)).as("a platform admin").isEqualTo(platformAdmin);
        assertThat(answer("platform-service", action)).as("a platform service").isEqualTo(platformService);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # channels, invites,  pins,     emoji,    action,         lowest rank
            EVERYONE,   ADMINS,   ADMINS,   ADMINS,   CREATE_CHANNEL, GUEST
            ADMINS,     MEMBERS,  MEMBERS,  MEMBERS,  CREATE_CHANNEL, ADMIN
            ADMINS,     EVERYONE, ADMINS,   ADMINS,   CREATE_INVITE,  GUEST
            ADMINS,     MEMBERS,  ADMINS,   ADMINS,   CREATE_INVITE,  MEMBER
            ADMINS,     ADMINS,   EVERYONE, ADMINS,   PIN_MESSAGE,    GUEST
            MEMBERS,    MEMBERS,  ADMINS,   MEMBERS,  PIN_MESSAGE,    ADMIN
            ADMINS,     ADMINS,   ADMINS,   EVERYONE, MANAGE_EMOJI,   GUEST
            MEMBERS,    MEMBERS,  MEMBERS,  ADMINS,   MANAGE_EMOJI,   ADMIN
            EVERYONE,   EVERYONE, EVERYONE, EVERYONE, MODERATE,       ADMIN
            """)
    void eachSettingGovernsItsOwnAction(
            Level channels, Level invites, Level pins, Level emoji, Action action, Rank lowest) {
        assertLowestRank(
                action, new WorkspaceSettings(true, channels, invites, pins, emoji, Level.EVERYONE, null), lowest);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,                         every action gets
            outsider banned,                  banned
            outsider banned timed-out,        banned
            owner platform-banned,            platform_banned
            outsider banned platform-banned,  platform_banned
            platform-admin platform-banned,   platform_banned
            platform-service platform-banned, platform_banned
            guest platform-admin,             yes
            """)
    void aBanOrAPlatformAdminsRankDecidesEveryAction(String caller, String expected) {
        assertThat(Action.values())
                .allSatisfy(action -> assertThat(answer(caller, action)).isEqualTo(expected));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,                              action,             answer
            owner platform-service,                MODERATE,           insufficient_role
            admin platform-service,                READ_MODERATION,    insufficient_role
            owner platform-service,                UPDATE_WORKSPACE,   yes
            owner platform-service,                TRANSFER_OWNERSHIP, yes
            owner platform-service platform-admin, MODERATE,           yes
            """)
    void aRoleMakesNoModeratorOfABackEnd(String caller, Action action, String expected) {
        assertThat(answer(caller, action)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"platform-admin", "platform-service", "member platform-admin", "member platform-service"})
    void aWorkspacesSanctionsDoNotBindAPlatformRole(String caller) {
        assertThat(Action.values())
                .allSatisfy(action ->
                        assertThat(answer(caller + " banned timed-out", action)).isEqualTo(answer(caller, action)));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # who can invite,        caller,                may invite as
            ADMINS MEMBERS EVERYONE, platform-admin,        guest member admin owner
            ADMINS MEMBERS EVERYONE, owner,                 guest member admin owner
            ADMINS MEMBERS EVERYONE, admin,                 guest member
            ADMINS,                  member,                ''
            MEMBERS EVERYONE,        member,                guest member
            ADMINS MEMBERS,          guest,                 ''
            EVERYONE,                guest,                 guest
            ADMINS MEMBERS EVERYONE, outsider,              ''
            EVERYONE,                platform-service,      ''
            EVERYONE,                owner timed-out,       ''
            EVERYONE,                owner platform-banned, ''
            """)
    void invitableRoles(String levels, String caller, String roles) {
        for (String level : levels.split(" ", -1)) {
            Standing standing = TestStandings.inWorkspace(
                    caller,
                    new WorkspaceSettings(
                            true,
                            Level.MEMBERS,
                            Level.valueOf(level),
                            Level.MEMBERS,
                            Level.MEMBERS,
                            Level.EVERYONE,
                            null));

            assertThat(AccessPolicy.invitableRoles(standing).stream()
                            .sorted()
                            .map(Role::wireName)
                            .collect(Collectors.joining(" ")))
                    .as(level)
                    .isEqualTo(roles);
        }
    }

    private static void assertLowestRank(Action action, WorkspaceSettings settings, Rank lowest) {
        for (Role role : Role.values()) {
            boolean highEnough = Rank.valueOf(role.name()).compareTo(lowest) >= 0;
            assertThat(Answers.of(AccessPolicy.refusal(TestStandings.inWorkspace(role.wireName(), settings), action)))
                    .as(role.wireName())
                    .isEqualTo(highEnough ? "yes" : "insufficient_role");
        }
    }

    private static String answer(String caller, Action action) {
        return Answers.of(AccessPolicy.refusal(TestStandings.inWorkspace(caller), action));
    }
}
