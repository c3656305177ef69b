package dev.gatehouse.moderation.banfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.input.DecodedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises a file's format by its content, since people's tools rarely send the right {@code Content-Type}. */
public final class BanFiles {
    private static final String ZIP = "504b0304";

    private static final Pattern OPENING_FENCE = Pattern.compile("```[a-z]{0,10}(?=[\\r\\n])");

    private BanFiles() {}

    /** Throws if the file as a whole cannot be read, or leaves a doubt that an option can settle. */
    public static BanList read(Path file, ReadOptions options, Instant now) throws IOException {
        RawRows rows = new RawRows(options, now);
        try {
            return read(file, options.charset(), rows);
        } catch (ApiException refusal) {
            throw refusal.withColumns(rows.columns().views());
        }
    }

    private static BanList read(Path file, @Nullable String charset, RawRows rows) throws IOException {
        String signature = signature(file);
        if (signature.equals(ZIP)) {
            return Workbook.read(file, rows);
        }
        if (signature.equals("d0cf11e0")) {
            throw Reason.INVALID_FILE.because(
                    "The file is an old .xls workbook, or has a password. Save it as .xlsx or CSV, without one.");
        }
        if (signature.startsWith("1f8b") || signature.equals("25504446")) {
            throw Reason.INVALID_FILE.because("The file is compressed or a PDF. Send CSV, JSON or an .xlsx workbook.");
        }
        DecodedText decoded = decode(Files.readAllBytes(file), charset);
        return rows.interpret(
                readText(withoutFence(decoded.text()), rows), decoded.charset().name(), Ends.USUAL_SERIAL_ZERO);
    }

    /** Whether reading the file goes through no more than that many bytes. A larger file is not opened. */
    public static boolean isWithin(Path file, long maxBytes) throws IOException {
        return Files.size(file) <= maxBytes
                && (!signature(file).equals(ZIP) || Workbook.unpackedSize(file) <= maxBytes);
    }

    private static DecodedText decode(byte[] bytes, @Nullable String charset) {
        DecodedText decoded = DecodedText.of(bytes, charset == null ? UTF_8 : named(charset), BanFiles::notText);
        // No list holds a NUL, but UTF-16 that is read in another charset is full of them.
        if (decoded.text().indexOf('\0') >= 0) {
            throw Reason.INVALID_FILE.because(
                    "The file is not text in " + decoded.charset()
                            + ", because it has a NUL character. Remove that, or name UTF-16LE in the parameter charset if the file is in UTF-16.");
        }
        return decoded;
    }

    private static Charset named(String charset) {
        try {
            return Charset.forName(charset.replace("\"", "").strip());
        } catch (IllegalArgumentException e) {
            throw ApiException.invalidField("charset", "is not known. Name one such as UTF-8 or windows-1252");
        }
    }

    private static ApiException notText(Charset charset) {
        return Reason.INVALID_FILE.because("The file is not text in " + charset
                + ". Save it as UTF-8 or .xlsx, or name its encoding in the parameter charset."
                + " Excel on Windows saves CSV as windows-1252 in Western Europe and the Americas.");
    }

    private static BanList.Format readText(String text, RawRows rows) throws IOException {
        int first = text.chars()
                .filter(unit -> !Character.isWhitespace(unit))
                .findFirst()
                .orElseThrow(() -> Reason.INVALID_FILE.because("The file is empty. Send it as the request's body."));
        if ((first == '<' && !text.stripLeading().startsWith("<@")) || text.startsWith("{\\rtf")) {
            throw Reason.INVALID_FILE.because(
                    "The file is HTML, XML or rich text. Save it as plain text, CSV or .xlsx.");
        }
        return JsonLists.isJson(text) ? JsonLists.read(text, rows) : DelimitedText.read(text, rows);
    }

    /** A list that was copied from a chat may still have the lines of ``` around it. */
    private static String withoutFence(String text) {
        Matcher opening = OPENING_FENCE.matcher(text);
        int closing = text.lastIndexOf("\n```");
        return opening.lookingAt()
                        && closing >= opening.end()
                        && text.substring(closing + "\n```".length()).isBlank()
                ? text.substring(opening.end(), closing)
                : text;
    }

    private static String signature(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(bytes.readNBytes(4));
        }
    }
}
