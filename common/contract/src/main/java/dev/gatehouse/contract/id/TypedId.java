package dev.gatehouse.contract.id;

import com.fasterxml.jackson.annotation.JsonValue;

/** An id that is a plain string in JSON and in SQL. */
public interface TypedId {
    @JsonValue
    String value();
}
