package dev.gatehouse.kit.rest;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.runtime.input.JsonBodies;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;

/** Binds a query string to a record, with the same validation and error messages as a JSON body. */
@Singleton
public class QueryParameters {
    private final ObjectMapper mapper;
    private final JsonBodies bodies;

    QueryParameters(ObjectMapper mapper) {
        this.mapper = mapper;
        this.bodies = new JsonBodies(mapper);
    }

    /** Reads the query string. A parameter with an empty value counts as absent. */
    public <T> T read(UriInfo uri, Class<T> type) {
        ObjectNode fields = mapper.createObjectNode();
        uri.getQueryParameters().forEach((name, values) -> {
            if (values.size() > 1) {
                throw ApiException.invalidField(Text.storablePart(name), "must not be given twice");
            }
            values.stream().filter(value -> !value.isEmpty()).forEach(value -> fields.put(name, value));
        });
        return bodies.bind(fields, type);
    }
}
