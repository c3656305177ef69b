package dev.gatehouse.workspace.naming;

import com.ibm.icu.text.Normalizer2;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.runtime.input.Fields;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A name that a user chose. It is trimmed, normalized to NFC, and has at least one visible character. */
public record Name(String text) {
    private static final Pattern FORMAT_CHARACTERS = Pattern.compile("\\p{Cf}");
    private static final int SEARCH_KEY_CHARACTERS = 400;

    public static Name parse(String field, @Nullable String raw) {
        String text = Fields.atMost(field, tidy(field, Fields.required(field, raw)), Limits.NAME_CHARACTERS);
        return new Name(Fields.showable(field, text));
    }

    /** Trims a caller's text and normalizes it to NFC. */
    public static String tidy(String field, String raw) {
        String trimmed = Text.trim(raw);
        if (Text.length(trimmed) > Limits.RAW_TEXT_CHARACTERS) {
            throw ApiException.invalidField(field, "is over the limit of " + Limits.NAME_CHARACTERS + " characters");
        }
        return Normalizer2.getNFCInstance().normalize(trimmed);
    }

    /**
     * Normalizes text for comparison: NFKC, case folding, and no invisible characters. The caller must limit the text's
     * length first.
     */
    static String fold(String text) {
        String visible = FORMAT_CHARACTERS.matcher(text).replaceAll("");
        return Text.trim(Normalizer2.getNFKCCasefoldInstance().normalize(visible));
    }

    /** Returns the folded text, cut short enough to index. */
    public static String searchKey(String text) {
        return Text.cut(fold(Text.cut(text, Limits.RAW_TEXT_CHARACTERS)), SEARCH_KEY_CHARACTERS);
    }

    /** Returns a key that is equal for two names that count as duplicates. */
    public String uniqueKey() {
        return Sha256.hex(fold(text));
    }
}
