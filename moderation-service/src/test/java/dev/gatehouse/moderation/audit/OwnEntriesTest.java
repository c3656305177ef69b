package dev.gatehouse.moderation.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.testkit.TestJson;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OwnEntriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # stored                                                          | as its target reads it
            {"reason":"x","reason_detail":"x","note":"x","statement":"Stop"}  | {"statement":"Stop"}
            {"import_id":"I","scope":"workspace","a_later_field":"x"}         | {"scope":"workspace"}
            {"old":{"name":"ban","reason":"x"},"new":{"name":"ban","reason":"y"}} | {"old":{"name":"ban"},"new":{"name":"ban"}}
            """)
    void theTargetReadsNoPrivateText(String stored, String shown) {
        assertThat(OwnEntries.forTarget(stored, new Json(TestJson.MAPPER))).isEqualTo(shown);
    }

    @ParameterizedTest
    @EnumSource
    void everyStepOfASanctionIsGuarded(SanctionKind kind) {
        assertThat(Stream.of(kind.imposed(), kind.updated(), kind.lifted(), kind.expired())
                        .map(SanctionKind.Step::action))
                .isSubsetOf(OwnEntries.GUARDED);
    }
}
