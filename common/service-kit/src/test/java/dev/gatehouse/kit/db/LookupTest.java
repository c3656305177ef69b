package dev.gatehouse.kit.db;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LookupTest {
    @Test
    void eachSetOfValuesIsAScalarSubqueryWhichThePlannerCannotTurnIntoAJoin() {
        assertThat(Lookup.rows("member", "id", "ban_id IS NULL", "workspace_id", "user_id"))
                .isEqualTo(
                        "id = ANY (ARRAY (SELECT (SELECT id FROM member WHERE ban_id IS NULL"
                                + " AND workspace_id = wanted.workspace_id AND user_id = wanted.user_id) FROM unnest(?, ?) AS wanted (workspace_id, user_id)))");
    }
}
