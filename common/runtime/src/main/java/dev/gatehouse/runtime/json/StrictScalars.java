package dev.gatehouse.runtime.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.InvalidValue;
import dev.gatehouse.contract.text.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;

/** Strict deserializers for scalars. Jackson's own would round, coerce, or accept text that PostgreSQL cannot store. */
final class StrictScalars {
    private static final int MAX_NUMBER_LENGTH = 64;

    private StrictScalars() {}

    static SimpleModule module() {
        SimpleModule module = new SimpleModule();
        add(module, String.class, StrictScalars::text);
        add(module, Long.class, StrictScalars::wholeNumber);
        add(module, Instant.class, StrictScalars::time);
        add(module, UserId.class, json -> new UserId(id(json)));
        add(module, ChannelRef.class, json -> new ChannelRef(id(json)));
        add(module, OpaqueId.class, json -> new OpaqueId(id(json)));
        module.setDeserializerModifier(new StrictEnums());
        return module;
    }

    private static String text(JsonParser json) throws IOException {
        if (!json.hasToken(JsonToken.VALUE_STRING)) {
            throw new InvalidValue("must be a string");
        }
        return Text.requireStorable(json.getText());
    }

    /** Reads an id from a string or an integer, because other systems' ids are often numbers. */
    private static String id(JsonParser json) throws IOException {
        return json.hasToken(JsonToken.VALUE_NUMBER_INT) ? json.getText() : text(json);
    }

    /** Takes 24, 24.0 and "24", but not 1.5. */
    private static Long wholeNumber(JsonParser json) throws IOException {
        String digits = json.getText().strip();
        try {
            if (digits.length() <= MAX_NUMBER_LENGTH) {
                return new BigDecimal(digits).longValueExact();
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // Refused below.
        }
        throw new InvalidValue("must be a whole number that fits in 64 bits");
    }

    private static Instant time(JsonParser json) throws IOException {
        return Times.parse(json.getText());
    }

    private static <T> void add(SimpleModule module, Class<T> type, Reader<T> reader) {
        module.addDeserializer(type, new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                return reader.read(json);
            }
        });
    }

    private interface Reader<T> {
        T read(JsonParser json) throws IOException;
    }

    /** Refuses an enum name that contains a NUL. Jackson would trim the control characters and accept the name. */
    private static final class StrictEnums extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonDeserializer<?> modifyEnumDeserializer(
                DeserializationConfig config,
                JavaType type,
                BeanDescription description,
                JsonDeserializer<?> standard) {
            return new StrictEnum(standard);
        }
    }

    private static final class StrictEnum extends DelegatingDeserializer {
        private static final long serialVersionUID = 1L;

        StrictEnum(JsonDeserializer<?> standard) {
            super(standard);
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> standard) {
            return new StrictEnum(standard);
        }

        @Override
        public Object deserialize(JsonParser json, DeserializationContext context) throws IOException {
            Text.requireStorable(json.getText());
            return super.deserialize(json, context);
        }
    }
}
