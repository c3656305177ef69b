package dev.gatehouse.contract.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EventTypeTest {
    @ParameterizedTest
    @EnumSource
    void everyFieldSaysWhoMaySeeIt(EventType type) {
        assertThat(type.payload().isRecord())
                .withFailMessage("Make %s a record.", type.payload().getSimpleName())
                .isTrue();
        for (RecordComponent field : type.payload().getRecordComponents()) {
            assertThat(field.isAnnotationPresent(Public.class))
                    .withFailMessage(
                            "Mark %s.%s as either @Public or @AdminOnly, to say who gets it on a live stream.",
                            type.payload().getSimpleName(), field.getName())
                    .isNotEqualTo(field.isAnnotationPresent(AdminOnly.class));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theAudienceCanBeFoundInTheData(EventType type) {
        List<String> needed = switch (type.audience()) {
            case ACTOR -> List.of("workspaceId", "actorId");
            case USER -> List.of("userId");
            case REVIEWERS_AND_REPORTERS, REVIEWERS_AND_USER -> List.of("workspaceId", "userId", "reviewerRank");
            case ADMINS, MEMBERS -> List.of("workspaceId");
        };
        List<String> fields = Stream.of(type.payload().getRecordComponents())
                .map(RecordComponent::getName)
                .toList();

        assertThat(fields)
                .withFailMessage(
                        "%s goes to %s, so give %s the fields %s.",
                        type, type.audience(), type.payload().getSimpleName(), needed)
                .containsAll(needed);
    }

    @ParameterizedTest
    @EnumSource
    void whatOnlyTheActorMaySeeStaysOffTheTopicThatEveryChatServerReads(EventType type) {
        assertThat(type.audience() == Audience.ACTOR && type.topic() == Topic.WORKSPACES)
                .withFailMessage(
                        "%s is private, and gatehouse.workspaces is widely read and kept for ever. Give it another Topic.",
                        type)
                .isFalse();
    }

    @Test
    void publicFieldsAreNamedAsInJson() {
        assertThat(EventType.CHANNEL_UPDATED.publicFields())
                .contains("is_default", "external_id")
                .doesNotContain("previous");
        assertThat(EventType.BAN_CREATED.publicFields())
                .contains("scope", "sanction_id")
                .doesNotContain("reason", "reason_detail");
    }

    @Test
    void theDataOfAnotherTypeIsRefused() {
        assertThatThrownBy(() -> EventType.BAN_CREATED.requirePayload(BlockEvent.class))
                .hasMessageContaining("BAN_CREATED carries SanctionEvent");
    }
}
