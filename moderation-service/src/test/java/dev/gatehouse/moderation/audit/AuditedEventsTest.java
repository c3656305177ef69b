package dev.gatehouse.moderation.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.event.EventType;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AuditedEventsTest {
    static Stream<EventType> otherServicesEvents() {
        return Stream.of(EventType.values()).filter(type -> !type.topic().isWrittenBy("moderation-service"));
    }

    @ParameterizedTest
    @MethodSource("otherServicesEvents")
    void isEitherLoggedOrListedAsNotLogged(EventType type) {
        assertThat(AuditedEvents.LOGGED.containsKey(type))
                .withFailMessage(
                        "Say whether %s appears in the audit log: add it to either LOGGED or NOT_LOGGED in AuditedEvents.",
                        type)
                .isNotEqualTo(AuditedEvents.NOT_LOGGED.contains(type));
    }
}
