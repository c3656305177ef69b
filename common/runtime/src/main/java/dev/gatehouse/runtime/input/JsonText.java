package dev.gatehouse.runtime.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a JSON body into text. The gateway and the services both use it, so that they see the same fields. */
public final class JsonText {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*+charset\\s*+=([^;]*)");

    private JsonText() {}

    /** Reads the bytes in the Unicode encoding that they show, or else in the declared charset, or else as UTF-8. */
    public static String of(byte[] bytes, @Nullable String contentType) {
        JsonEncoding shown = encodingOf(bytes);
        Matcher declared = CHARSET.matcher(requireNonNullElse(contentType, ""));
        Charset charset =
                named(shown == JsonEncoding.UTF8 && declared.find() ? declared.group(1) : shown.getJavaName());
        return DecodedText.of(bytes, charset, JsonText::notValid).text();
    }

    /** Jackson only names the encoding, because its own decoders accept or replace some invalid bytes. */
    private static JsonEncoding encodingOf(byte[] bytes) {
        try (IOContext context = new IOContext(
                StreamReadConstraints.defaults(),
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                new BufferRecycler(),
                ContentReference.unknown(),
                false)) {
            return new ByteSourceJsonBootstrapper(context, bytes, 0, bytes.length).detectEncoding();
        } catch (IOException e) {
            throw notValid(UTF_8);
        }
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.replace("\"", "").strip());
        } catch (IllegalArgumentException e) {
            throw Reason.UNSUPPORTED_MEDIA_TYPE.because("The charset in Content-Type is not known. Send UTF-8.");
        }
    }

    private static ApiException notValid(Charset charset) {
        return Reason.INVALID_JSON.because(
                "The request body is not valid " + charset + ". Send UTF-8, or name its charset in Content-Type.");
    }
}
