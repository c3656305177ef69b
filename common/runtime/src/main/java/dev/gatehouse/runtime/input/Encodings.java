package dev.gatehouse.runtime.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.error.Reason;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes a request body strictly. Malformed bytes are refused, never turned into replacement characters. */
public final class Encodings {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    private Encodings() {}

    /** Decodes with the charset detected from the bytes, or else the {@code declared} one, or else UTF-8. */
    public static String decodeJson(byte[] bytes, @Nullable String declared) {
        Charset charset = detectCharset(bytes).orElseGet(() -> declared == null ? UTF_8 : named(declared));
        String text = decode(bytes, charset)
                .orElseThrow(() -> Reason.INVALID_JSON.because("The request body is not valid " + charset.name()
                        + ". Send UTF-8, or name its charset in Content-Type."));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /**
     * Detects the charset from a byte-order mark, or from the zero bytes around the first character, which is ASCII in
     * JSON.
     */
    private static Optional<Charset> detectCharset(byte[] bytes) {
        // Fast path: nearly every body starts with two ASCII characters.
        if (bytes.length > 1 && bytes[0] > 0 && bytes[1] > 0) {
            return Optional.empty();
        }
        String head = head(bytes);
        Optional<Charset> marked = byByteOrderMark(bytes);
        if (marked.isPresent()) {
            return marked;
        }
        if (head.matches("000000..|..000000")) {
            return Optional.of(head.startsWith("00") ? UTF_32BE : UTF_32LE);
        }
        if (head.startsWith("00")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return head.matches("..00.*") ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    public static Optional<Charset> byByteOrderMark(byte[] bytes) {
        String head = head(bytes);
        if (head.startsWith("efbbbf")) {
            return Optional.of(UTF_8);
        }
        if (head.matches("0000feff|fffe0000")) {
            return Optional.of(head.startsWith("00") ? UTF_32BE : UTF_32LE);
        }
        if (head.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return head.startsWith("fffe") ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    private static String head(byte[] bytes) {
        return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.replace("\"", ""));
        } catch (IllegalArgumentException e) {
            throw Reason.UNSUPPORTED_MEDIA_TYPE.because("The charset in Content-Type is not known. Send UTF-8.");
        }
    }
}
