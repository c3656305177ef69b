package dev.gatehouse.moderation.compat.room;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.text.Text;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** The room API's ban defines no body, and any that is sent is passed over unless it tries to give the ban an end. */
final class RoomBanBody {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();
    private static final Pattern LENGTH = Pattern.compile("(?i)duration.*|expires.*|until");

    private RoomBanBody() {}

    static void requireNoLength(InputStream body) throws IOException {
        try (JsonParser parser = JSON.createParser(body.readNBytes(Limits.JSON_BYTES))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return;
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = Text.cut(parser.currentName(), Limits.NAME_CHARACTERS);
                JsonToken value = parser.nextToken();
                String text =
                        value == JsonToken.VALUE_NULL ? "" : parser.getText().strip();
                if (field.equalsIgnoreCase("permanent")
                        ? text.equalsIgnoreCase("false")
                        : !text.isEmpty() && LENGTH.matcher(field).matches()) {
                    throw ApiException.invalidField(
                            field,
                            "is not a field of this route, whose bans are permanent. Use /channels/{cid}/bans/create for one that ends");
                }
                parser.skipChildren();
            }
        } catch (JsonProcessingException | CharConversionException notJson) {
            // The rest of the body cannot hold a length.
        }
    }
}
