package dev.gatehouse.gateway.fields;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.Reason;
import io.vertx.core.buffer.Buffer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of a multipart form's parts as its chunks pass by. Netty's decoder would store each part, and fail on
 * forms that are the service's to judge.
 */
final class MultipartFields {
    private static final int MAX_HEADER_BYTES = 64 * 1024;
    private static final String END_OF_HEADERS = "\r\n\r\n";
    private static final String VALUE = "=(?:\"([^\"]*)\"|([^;\\s]*))";
    private static final Pattern BOUNDARY = Pattern.compile("(?i)multipart/.*?boundary" + VALUE);
    private static final Pattern NAME = Pattern.compile("(?im)^content-disposition:.*?[; \\t]name" + VALUE);

    private final String delimiter;
    private final KnownFields known;
    private final Consumer<SentField> onField;
    private final StringBuilder headers = new StringBuilder();
    // How much of a delimiter has just passed. The first delimiter needs no line break before it.
    private int matched = 2;

    private MultipartFields(String boundary, KnownFields known, Consumer<SentField> onField) {
        this.delimiter = "\r\n--" + boundary;
        this.known = known;
        this.onField = onField;
    }

    /** Returns a reader if the Content-Type is that of a multipart form. */
    static Optional<MultipartFields> of(@Nullable String contentType, KnownFields known, Consumer<SentField> onField) {
        return Optional.ofNullable(contentType)
                .map(BOUNDARY::matcher)
                .filter(Matcher::lookingAt)
                .map(boundary -> new MultipartFields(valueOf(boundary), known, onField));
    }

    void read(Buffer chunk) {
        for (byte next : chunk.getBytes()) {
            char character = (char) Byte.toUnsignedInt(next);
            if (matched == delimiter.length()) {
                readHeaders(character);
            } else if (character == delimiter.charAt(matched)) {
                matched++;
            } else {
                matched = character == '\r' ? 1 : 0;
            }
        }
    }

    private void readHeaders(char next) {
        headers.append(next);
        if (headers.length() > MAX_HEADER_BYTES) {
            throw Reason.INVALID_REQUEST.because("The multipart/form-data body is malformed.");
        }
        if (headers.indexOf(END_OF_HEADERS, headers.length() - END_OF_HEADERS.length()) >= 0) {
            Matcher name = NAME.matcher(new String(headers.toString().getBytes(ISO_8859_1), UTF_8));
            headers.setLength(0);
            matched = 2;
            if (name.find()) {
                onField.accept(new SentField(known, "", valueOf(name), "a part"));
            }
        }
    }

    private static String valueOf(Matcher parameter) {
        return requireNonNullElse(parameter.group(1), parameter.group(2));
    }
}
