package dev.gatehouse.system.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;

/** For tests that try several routes with one set of fields. Each route would refuse the fields of the others. */
public final class Bodies {
    private Bodies() {}

    /** Returns those of the fields that the OpenAPI document lists for a POST to the path. */
    public static ObjectNode fitted(String path, JsonNode fields) {
        Contract.Operation operation = Contract.operations().stream()
                .filter(candidate -> candidate.matches("POST", path))
                .findFirst()
                .orElseThrow();
        Set<String> listed = operation.takesJson()
                ? Schema.ofBody(operation, "application/json").properties().keySet()
                : Set.of();
        return fields.<ObjectNode>deepCopy().retain(listed);
    }

    public static Reply post(User caller, String path, JsonNode fields) {
        return caller.post(path, fitted(path, fields));
    }
}
