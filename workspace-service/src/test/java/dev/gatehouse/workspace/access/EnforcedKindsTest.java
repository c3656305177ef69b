package dev.gatehouse.workspace.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.sanction.SanctionKind;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnforcedKindsTest {
    /** A kind that the standing does not read would be stored and published, and would forbid nothing. */
    @ParameterizedTest
    @EnumSource
    void aStandingHasAFieldForEachKind(SanctionKind kind) {
        assertThat(Stream.of(Standing.class.getRecordComponents())
                        .filter(field -> field.getType() == SanctionNotice.class)
                        .map(field -> field.getName().toLowerCase(Locale.ROOT)))
                .withFailMessage(
                        "Nothing enforces %s. Give Standing a SanctionNotice of that name, read it in StandingQuery and StandingReader, and say in AccessPolicy and ChannelPolicy what it forbids.",
                        kind)
                .contains(kind.wireName().replace("_", ""));
    }

    @Test
    void onlyABanExpels() {
        assertThat(Stream.of(SanctionKind.values()).filter(SanctionKind::expels))
                .as(
                        "Only a ban keeps its target from coming back. For another kind that expels, extend AccessPolicy.ban, RestrictionSql.isBanned and MemberRepository.BAN_OF_MEMBER")
                .containsExactly(SanctionKind.BAN);
    }
}
