package dev.gatehouse.moderation.banfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.input.Encodings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;

/** A file's text, and the name of its charset, which says so if it is a guess. */
record DecodedText(String text, String charset) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 1000;

    /** Decodes by the byte-order mark, the declared charset, the NULs of UTF-16 or strict UTF-8, in that order, and only then guesses. */
    static DecodedText of(byte[] bytes, ReadOptions options) {
        Charset named = options.charset() == null || options.charsetMayBeDefault() ? null : named(options.charset());
        Charset known = Encodings.byByteOrderMark(bytes)
                .or(() -> Optional.ofNullable(named))
                .or(() -> byNuls(bytes))
                .orElse(null);
        DecodedText decoded = known == null
                ? tryAs(bytes, UTF_8, "")
                        .or(() ->
                                options.charsetMayBeDefault() ? tryAs(bytes, WESTERN, " (guessed)") : Optional.empty())
                        .orElseGet(() -> guess(bytes))
                : tryAs(bytes, known, "")
                        .orElseThrow(() -> Reason.INVALID_FILE.because("The file is not valid " + known.name()
                                + ". Name its real charset in the parameter charset, or save it as UTF-8."));
        if (decoded.text().indexOf('\0') >= 0) {
            throw Reason.INVALID_FILE.because("The file is not text in " + decoded.charset()
                    + ". Send CSV, JSON or an .xlsx workbook, or name the right charset.");
        }
        return decoded;
    }

    private static Optional<DecodedText> tryAs(byte[] bytes, Charset charset, String remark) {
        return Encodings.decode(bytes, charset)
                .map(text ->
                        new DecodedText(text.startsWith("\uFEFF") ? text.substring(1) : text, charset.name() + remark));
    }

    private static Optional<Charset> byNuls(byte[] bytes) {
        int[] nuls = new int[2];
        for (int i = 0; i < Math.min(bytes.length, SNIFFED_BYTES); i++) {
            nuls[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // Any script's list has ASCII ids, separators and line breaks, and each of those has a NUL on one side.
        return Math.max(nuls[0], nuls[1]) * 10 < Math.min(bytes.length, SNIFFED_BYTES)
                ? Optional.empty()
                : Optional.of(nuls[0] > nuls[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static DecodedText guess(byte[] bytes) {
        // Spreadsheets write the Windows code pages, which have letters and quotes where these two have control
        // characters.
        Stream<String> names = Stream.of(new CharsetDetector().setText(bytes).detectAll())
                .map(match -> match.getName()
                        .replaceFirst("^ISO-8859-1$", "windows-1252")
                        .replaceFirst("^ISO-8859-2$", "windows-1250"))
                .filter(name -> !name.startsWith("UTF") && !name.startsWith("IBM") && Charset.isSupported(name));
        return Stream.concat(names.map(Charset::forName), Stream.of(WESTERN))
                .flatMap(charset -> tryAs(bytes, charset, " (guessed)").stream())
                .findFirst()
                .orElseThrow(() -> Reason.INVALID_FILE.because(
                        "The file is not UTF-8. Name its charset in the parameter charset."));
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.replace("\"", "").strip());
        } catch (IllegalArgumentException e) {
            throw ApiException.invalidField("charset", "is not known. Name one such as UTF-8 or windows-1252");
        }
    }
}
