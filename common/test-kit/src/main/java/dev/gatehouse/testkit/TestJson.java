package dev.gatehouse.testkit;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.gatehouse.runtime.input.JsonBodies;
import dev.gatehouse.runtime.json.JsonStyle;

/** Reads JSON as the running service does. */
public final class TestJson {
    public static final ObjectMapper MAPPER = new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);

    static {
        new JsonStyle().customize(MAPPER);
    }

    private TestJson() {}

    /** Reads an object from its fields, which are given without the braces around them. */
    public static <T> T object(String fields, Class<T> type) {
        return new JsonBodies(MAPPER).parse("{" + fields + "}", type);
    }
}
