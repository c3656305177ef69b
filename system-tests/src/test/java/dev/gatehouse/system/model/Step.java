package dev.gatehouse.system.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A request, the model's verdict on it, and what it does to the model if it succeeds. */
record Step(Verdict verdict, List<String> pathValues, Optional<JsonNode> body, Consumer<JsonNode> effect) {
    static Step of(Verdict verdict, String... pathValues) {
        return new Step(verdict, List.of(pathValues), Optional.empty(), answer -> {});
    }

    Step sending(JsonNode json) {
        return new Step(verdict, pathValues, Optional.of(json), effect);
    }

    Step then(Runnable change) {
        return thenWith(answer -> change.run());
    }

    /** Sets an effect that needs the response, to take an id from it or to check it. */
    Step thenWith(Consumer<JsonNode> change) {
        return new Step(verdict, pathValues, body, change);
    }
}
