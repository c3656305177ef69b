package dev.gatehouse.kit.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.id.Ulids;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagerTest {
    private final List<String> ids = Stream.generate(Ulids::next).limit(3).toList();
    private final String cursor =
            new Pager("bans", null, 2L).page(ids, id -> id).nextCursor();

    @Test
    void theNextPageStartsAfterTheLastRowShown() {
        assertThat(new Pager("bans", cursor, 2L).above()).isEqualTo(ids.get(1));
    }

    @Test
    void aFullLastPageHasNoCursor() {
        assertThat(new Pager("bans", "", 3L).page(ids, id -> id)).isEqualTo(new Page<>(ids, null));
    }

    @Test
    void aCursorIsGoodOnlyWholeAndForItsOwnList() {
        assertThatThrownBy(() -> new Pager("invites", cursor, null)).hasMessageContaining("another list");
        assertThatThrownBy(() -> new Pager("bans", cursor.substring(1), null)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> new Pager("bans", "1" + cursor.substring(1), null))
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource({", 51", "1, 2", "200, 201", "9223372036854775807, 201"})
    void theLimitHasADefaultAndACeiling(Long limit, int rows) {
        assertThat(new Pager("bans", null, limit).rowsToFetch()).isEqualTo(rows);
    }
}
