package dev.gatehouse.kit.rest;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.WorkspaceId;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses the typed ids in paths. Without this, Quarkus would call their constructors, which validate nothing. */
@Provider
public class PathIds implements ParamConverterProvider {
    private static final Map<Class<?>, Function<String, TypedId>> READERS =
            Map.of(WorkspaceId.class, WorkspaceId::fromString, ChannelRef.class, ChannelRef::fromString);

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        Function<String, TypedId> reader = READERS.get(type);
        return reader == null
                ? null
                : new ParamConverter<>() {
                    @Override
                    public T fromString(String text) {
                        return type.cast(reader.apply(text));
                    }

                    @Override
                    public String toString(T id) {
                        return ((TypedId) id).value();
                    }
                };
    }
}
