package dev.gatehouse.runtime.input;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.error.ApiException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Renames the fields of a request that differ from the route's own only in case, {@code _} or {@code -}. */
public final class FieldNames {
    private final ObjectMapper mapper;
    private final Map<Class<?>, Known> byRecord = new ConcurrentHashMap<>();

    public FieldNames(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    /** A record's fields: their types by JSON name, and their JSON names by {@link #bare} name. */
    private record Known(Map<String, JavaType> types, Map<String, String> names) {}

    /** Returns the types of the fields that a record reads, by their JSON names. */
    public Map<String, JavaType> readBy(JavaType record) {
        return describe(record).types();
    }

    /** Changes the tree in place. Throws if two spellings of one field have different values. */
    void normalize(JsonNode node, JavaType type) {
        if (node.isArray() && type.isCollectionLikeType()) {
            node.forEach(item -> normalize(item, type.getContentType()));
        } else if (node instanceof ObjectNode object && type.isRecordType()) {
            Known known = byRecord.computeIfAbsent(type.getRawClass(), unused -> describe(type));
            rename(object, known);
            object.forEachEntry((name, value) -> {
                JavaType inner = known.types().get(name);
                if (inner != null && value.isContainerNode()) {
                    normalize(value, inner);
                }
            });
        }
    }

    private static void rename(ObjectNode object, Known known) {
        List<String> others = new ArrayList<>();
        object.forEachEntry((name, value) -> {
            if (!value.isNull() && !known.types().containsKey(name)) {
                others.add(name);
            }
        });
        for (String other : others) {
            String name = known.names().get(bare(other));
            if (name != null) {
                JsonNode value = object.remove(other);
                if (object.hasNonNull(name) && !object.get(name).equals(value)) {
                    throw ApiException.invalidField(name, "is sent under two spellings, with different values");
                }
                object.set(name, value);
            }
        }
    }

    private Known describe(JavaType type) {
        Map<String, JavaType> types = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        for (BeanPropertyDefinition field :
                mapper.getDeserializationConfig().introspect(type).findProperties()) {
            if (!field.hasConstructorParameter()) {
                continue;
            }
            if (field.getConstructorParameter().hasAnnotation(JsonUnwrapped.class)) {
                Known included = describe(field.getPrimaryType());
                included.types().forEach(types::putIfAbsent);
                included.names().forEach(names::putIfAbsent);
            } else {
                types.put(field.getName(), field.getPrimaryType());
                names.put(bare(field.getName()), field.getName());
            }
        }
        return new Known(types, names);
    }

    /** Returns what all spellings of a name have in common. */
    public static String bare(String name) {
        return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
