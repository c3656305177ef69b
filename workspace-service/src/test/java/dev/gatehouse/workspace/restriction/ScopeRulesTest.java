package dev.gatehouse.workspace.restriction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.Answers;
import dev.gatehouse.workspace.access.TestStandings;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeRulesTest {
    private static final UserId TARGET = TestStandings.USER;

    @ParameterizedTest
    @CsvSource(textBlock = """
            # actor,        target,         non-members too, in force,  replacing, answer
            admin,          member,         false,           ,          NONE,      yes
            admin,          admin,          false,           ,          NONE,      target_outranks
            owner,          owner,          false,           ,          NONE,      target_outranks
            platform-admin, owner,          false,           ,          NONE,      yes
            admin,          outsider,       false,           ,          NONE,      target_not_member
            admin,          outsider,       true,            ,          NONE,      yes
            owner,          platform-admin, true,            ,          NONE,      target_outranks
            admin,          outsider,       false,           permanent, NONE,      already_banned
            admin,          outsider,       true,            temporary, NONE,      already_banned
            admin,          outsider,       true,            temporary, TEMPORARY, yes
            admin,          outsider,       true,            permanent, TEMPORARY, already_banned
            admin,          outsider,       true,            permanent, ANY,       yes
            admin,          platform-admin, true,            permanent, ANY,       target_outranks
            """)
    void banningInAWorkspace(
            String actor,
            String target,
            boolean allowNonMember,
            String inForce,
            ImposeCommand.Replacing replacing,
            String answer) {
        Restriction older = inForce == null
                ? null
                : restriction(inForce.equals("temporary") ? TestStandings.BAN_END : null, -Rank.OWNER.asStored());

        assertThat(Answers.of(inWorkspace(actor, SanctionKind.BAN, target)
                        .refusalToImpose(ban(allowNonMember, replacing), TARGET, older)))
                .isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # actor,        kind,    target,   by a platform admin, answer
            admin,          BAN,     outsider, true,                yes
            admin,          TIMEOUT, member,   false,               yes
            admin,          TIMEOUT, admin,    false,               target_outranks
            owner,          TIMEOUT, owner,    false,               yes
            owner,          TIMEOUT, owner,    true,                target_outranks
            platform-admin, TIMEOUT, owner,    true,                yes
            """)
    void liftingInAWorkspace(String actor, SanctionKind kind, String target, boolean byPlatformAdmin, String answer) {
        Restriction active = restriction(null, -Rank.OWNER.asStored());

        assertThat(Answers.of(inWorkspace(actor, kind, target).refusalToLift(active, () -> byPlatformAdmin)))
                .isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # actor,              target,   imposed by,     may ban,           may replace,       may lift
            member channel-owner, member,   MEMBER,         yes,               yes,               yes
            member channel-owner, member,   ADMIN,          yes,               insufficient_role, insufficient_role
            member channel-owner, admin,    MEMBER,         target_outranks,   target_outranks,   target_outranks
            admin,                outsider, MEMBER,         target_not_member, target_not_member, target_not_member
            owner,                owner,    MEMBER,         target_outranks,   target_outranks,   yes
            owner,                member,   PLATFORM_ADMIN, yes,               insufficient_role, insufficient_role
            """)
    void inAChannel(String actor, String target, Rank imposer, String mayBan, String mayReplace, String mayLift) {
        ScopeRules rules = new ChannelRules(
                TestStandings.inChannel(ChannelType.PUBLIC, Rank.MEMBER, actor),
                List.of(TestStandings.inChannel(ChannelType.PUBLIC, Rank.MEMBER, target)));
        ImposeCommand ban = ban(false, ImposeCommand.Replacing.ANY);
        Restriction active = restriction(null, imposer.asStored());

        assertThat(Answers.of(rules.refusalToImpose(ban, TARGET, null))).isEqualTo(mayBan);
        assertThat(Answers.of(rules.refusalToImpose(ban, TARGET, active))).isEqualTo(mayReplace);
        assertThat(Answers.of(rules.refusalToLift(active, () -> imposer == Rank.PLATFORM_ADMIN)))
                .isEqualTo(mayLift);
    }

    @Test
    void aPlatformAdminCannotBeBannedFromThePlatformButCanBeUnbanned() {
        ImposeCommand ban = ban(true, ImposeCommand.Replacing.TEMPORARY);
        ScopeRules ofAdmin = new PlatformRules(Set.of(TARGET));

        assertThat(new PlatformRules(Set.of()).refusalToImpose(ban, TARGET, null))
                .isEmpty();
        assertThat(Answers.of(ofAdmin.refusalToImpose(ban, TARGET, null))).isEqualTo("target_outranks");
        assertThat(ofAdmin.refusalToLift(restriction(null, 0), () -> true)).isEmpty();
    }

    private static ScopeRules inWorkspace(String actor, SanctionKind kind, String target) {
        return new WorkspaceRules(TestStandings.inWorkspace(actor), kind, List.of(TestStandings.inWorkspace(target)));
    }

    private static ImposeCommand ban(boolean allowNonMember, ImposeCommand.Replacing replacing) {
        Moderator moderator = new Moderator(new Actor(new UserId("moderator"), false, false), Scope.PLATFORM, false);
        return new ImposeCommand(
                CommandId.next(), moderator, SanctionKind.BAN, List.of(), false, allowNonMember, replacing);
    }

    private static Restriction restriction(Instant end, long imposedRank) {
        return new Restriction(SanctionId.next(), Scope.PLATFORM, SanctionKind.BAN, TARGET, false, end, imposedRank);
    }
}
