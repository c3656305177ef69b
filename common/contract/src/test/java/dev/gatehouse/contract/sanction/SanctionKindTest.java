package dev.gatehouse.contract.sanction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.event.SanctionEvent;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SanctionKindTest {
    @Test
    void noTwoStepsShareAnEvent() {
        assertThat(Stream.of(SanctionKind.values())
                        .flatMap(kind -> Stream.of(kind.imposed(), kind.lifted(), kind.expired()))
                        .map(SanctionKind.Step::event))
                .as("Each kind needs events of its own in EventType, or its consumers would take it for another kind")
                .doesNotHaveDuplicates()
                .allMatch(type -> type.payload() == SanctionEvent.class);
    }
}
