package dev.gatehouse.workspace.admission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.workspace.access.Answers;
import dev.gatehouse.workspace.access.TestStandings;
import dev.gatehouse.workspace.member.RejoinCeiling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoinRulesTest {
    private static final long MADE_AT = 5;

    @ParameterizedTest
    @CsvSource(textBlock = """
            # user,                   inviter,         invited as, answer
            outsider,                 admin,           MEMBER,     yes
            outsider,                 admin,           ADMIN,      inviter_not_allowed
            outsider,                 owner,           OWNER,      yes
            outsider,                 member,          MEMBER,     inviter_not_allowed
            outsider,                 outsider,        GUEST,      inviter_not_allowed
            outsider,                 admin timed-out, MEMBER,     inviter_not_allowed
            member,                   outsider,        MEMBER,     yes
            outsider banned,          admin,           MEMBER,     banned
            outsider banned,          outsider,        MEMBER,     banned
            member platform-banned,   admin,           MEMBER,     platform_banned
            """)
    void standings(String user, String inviter, Role role, String answer) {
        assertThat(Answers.of(JoinRules.refusal(
                        TestStandings.inWorkspace(user), TestStandings.inWorkspace(inviter), invite(role, false))))
                .isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # user,             invited as, personal, removed at, joins as, answer
            outsider,           ADMIN,      true,     0,          ADMIN,    yes
            outsider,           ADMIN,      true,     5,          ADMIN,    yes
            outsider,           ADMIN,      true,     6,          MEMBER,   invite_superseded
            outsider,           ADMIN,      false,    6,          MEMBER,   yes
            outsider timed-out, ADMIN,      false,    0,          ADMIN,    yes
            outsider timed-out, OWNER,      false,    0,          OWNER,    timed_out
            outsider timed-out, OWNER,      false,    6,          MEMBER,   yes
            """)
    void thePast(String user, Role invited, boolean personal, long removedAt, Role role, String answer) {
        InviteTerms invite = invite(invited, personal);
        RejoinCeiling ceiling = new RejoinCeiling(null, 0, removedAt);

        assertThat(JoinRules.role(invite, ceiling)).isEqualTo(role);
        assertThat(Answers.of(JoinRules.refusalOfPast(TestStandings.inWorkspace(user), invite, ceiling)))
                .isEqualTo(answer);
    }

    private static InviteTerms invite(Role role, boolean personal) {
        return new InviteTerms(new InviteId("I"), new WorkspaceId("W"), new UserId("inviter"), role, MADE_AT, personal);
    }
}
