package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Schema;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.User;
import dev.gatehouse.system.support.WireReply;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Repeats the sound request of every route that takes an {@code Idempotency-Key}. */
@SideBySide
class EveryKeyedRouteIT {
    private static final String HEADER = "Idempotency-Key";

    static Stream<Operation> keyed() {
        return Contract.operations().stream()
                .filter(operation -> Schema.parameters(operation).stream()
                        .anyMatch(parameter -> parameter.get("name").asText().equals(HEADER)));
    }

    @Test
    void everyRouteThatCreatesSomethingTakesAKey() {
        assertThat(keyed())
                .containsAll(Contract.operations().stream()
                        .filter(operation -> operation.id().matches("(create|add|ban|suspend).*"))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("keyed")
    void aRepeatOnAnotherReplicaGivesTheFirstAnswerAndAnotherBodyIsRefused(Operation operation)
            throws IOException, SQLException {
        try (StoredState state = new StoredState();
                Wire one = new Wire(0);
                Wire other = new Wire(1)) {
            Stage stage = new Stage(operation, one);
            String key = User.unique();
            Request request = stage.request().withHeader(HEADER, key);
            WireReply first = one.send(request);
            assertThat(first.status()).as(first.text()).isEqualTo(200);
            List<String> stored = state.of(stage);

            WireReply repeat = other.send(request.withHeader(HEADER, '"' + key + '"')
                    .withBody(request.body().replace("{", "{ ")));

            assertThat(repeat.text()).isEqualTo(first.text());
            if (operation.takesJson()) {
                WireReply mismatch =
                        other.send(request.withBody(otherBody(operation, (ObjectNode) Json.parse(request.body()))
                                .toString()));
                mismatch.check(operation);
                assertThat(mismatch.status()).as(mismatch.text()).isEqualTo(422);
                assertThat(mismatch.text()).contains("idempotency_mismatch");
            }
            assertThat(state.of(stage)).isEqualTo(stored);
        }
    }

    private static JsonNode otherBody(Operation operation, ObjectNode body) {
        Set<String> fields =
                Schema.ofBody(operation, "application/json").properties().keySet();
        return Stream.of("reason", "text", "name", "label", "comment", "user_id")
                .filter(fields::contains)
                .findFirst()
                .map(field -> body.put(field, "tos_violation"))
                .orElseGet(() -> Json.of("members", List.of(Json.of("user_id", "other"))));
    }
}
