package dev.gatehouse.kit.db;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the conditions of a {@code WHERE} clause together with their parameters. */
public final class Conditions {
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    public Conditions and(String condition, Object... parameters) {
        conditions.add(condition);
        values.addAll(List.of(parameters));
        return this;
    }

    public Conditions andIfGiven(String condition, @Nullable Object parameter) {
        return parameter == null ? this : and(condition, parameter);
    }

    public String sql() {
        return conditions.isEmpty() ? "true" : String.join(" AND ", conditions);
    }

    public Object[] parameters() {
        return values.toArray();
    }
}
