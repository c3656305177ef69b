package dev.gatehouse.workspace.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules under "Acting on others" in docs/permissions.md. */
class RankRulesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       target,               may sanction,    may remove
            admin,          guest,                yes,             yes
            admin,          member,               yes,             yes
            admin,          admin,                target_outranks, target_outranks
            admin,          owner,                target_outranks, target_outranks
            admin,          guest platform-admin, target_outranks, target_outranks
            owner,          admin,                yes,             yes
            owner,          owner,                target_outranks, yes
            owner,          guest platform-admin, target_outranks, yes
            platform-admin, owner,                yes,             yes
            platform-admin, guest platform-admin, target_outranks, yes
            """)
    void sanctioningAndRemoving(String caller, String target, String sanction, String remove) {
        Standing actor = TestStandings.inWorkspace(caller);
        Standing other = TestStandings.inWorkspace(target);

        assertThat(Answers.of(RankRules.refusalToSanction(actor, other))).isEqualTo(sanction);
        assertThat(Answers.of(() -> RankRules.requireMayRemove(actor, other))).isEqualTo(remove);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,             target,               may ban from the channel
            guest channel-owner,  outsider,             yes
            guest channel-owner,  guest,                yes
            guest channel-owner,  member,               target_outranks
            member channel-owner, member,               yes
            member channel-owner, admin,                target_outranks
            admin,                member channel-owner, yes
            admin,                admin,                target_outranks
            admin,                admin channel-owner,  target_outranks
            owner channel-owner,  owner,                yes
            owner channel-owner,  guest platform-admin, target_outranks
            platform-admin,       owner channel-owner,  yes
            """)
    void aChannelsOwnerRanksJustAboveOthersOfTheirRole(String caller, String target, String expected) {
        assertThat(Answers.of(RankRules.refusalToSanction(inChannel(caller), inChannel(target))))
                .isEqualTo(expected);
    }

    private static ChannelStanding inChannel(String user) {
        return TestStandings.inChannel(ChannelType.PRIVATE, Rank.MEMBER, user);
    }
}
