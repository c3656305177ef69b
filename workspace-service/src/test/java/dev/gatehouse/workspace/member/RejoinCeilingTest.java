package dev.gatehouse.workspace.member;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.model.Role;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RejoinCeilingTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # invited, made at, demoted to, demoted at, removed at, given
            OWNER,     0,       ,           0,          0,          OWNER
            OWNER,     0,       ADMIN,      1,          0,          ADMIN
            OWNER,     1,       ADMIN,      1,          0,          OWNER
            GUEST,     0,       ADMIN,      1,          2,          GUEST
            OWNER,     0,       ADMIN,      1,          2,          MEMBER
            ADMIN,     0,       GUEST,      1,          2,          GUEST
            ADMIN,     1,       GUEST,      1,          2,          MEMBER
            ADMIN,     2,       GUEST,      1,          2,          ADMIN
            """)
    void anOldInviteUndoesNothing(
            Role invited, long madeAt, Role demotedTo, long demotedAt, long removedAt, Role given) {
        assertThat(new RejoinCeiling(demotedTo, demotedAt, removedAt).limit(invited, madeAt))
                .isEqualTo(given);
    }
}
