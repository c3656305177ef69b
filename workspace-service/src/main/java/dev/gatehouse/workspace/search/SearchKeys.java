package dev.gatehouse.workspace.search;

import com.ibm.icu.text.Normalizer2;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.workspace.naming.Name;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the value of a {@code search_keys} column. Each key follows a line feed. A name has a key for each word, which
 * runs from that word to the name's end without spaces and punctuation, so a query may span words. A tab marks the keys of an address.
 */
public final class SearchKeys {
    static final String ADDRESS = "\t";

    private static final int KEY_CHARACTERS = 100;
    private static final int MAX_WORDS = 50;
    /* The accents of Latin, Greek and Cyrillic, and the optional vowel points of Hebrew and Arabic. Other scripts' marks are letters. */
    private static final Pattern ACCENTS =
            Pattern.compile("[\\p{Mn}&&[\\u0300-\\u036F\\u0591-\\u05C7\\u064B-\\u065F\\u0670]]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    /* The punctuation that names have, and the letters that look like an apostrophe. "@" stays, because it marks an address. */
    static final Pattern PUNCTUATION = Pattern.compile(
            "[!-#%-*,-/:;?\\[-\\]_`{}\\u00A1\\u00AB\\u00B7\\u00BB\\u00BF\\u02B9-\\u02BF\\u05BE\\u05F3\\u05F4\\u060C\\u061B\\u061F\\u2010-\\u2027\\u2039\\u203A\\u3001\\u3002\\u3008-\\u3011\\u30FB]");
    /* Letters that Unicode does not take apart, as people type them on a keyboard that lacks them. */
    private static final Map<String, String> PLAIN = Map.of(
            "ı", "i", "ł", "l", "ø", "o", "đ", "d", "ð", "d", "ħ", "h", "æ", "ae", "œ", "oe", "þ", "th", "’", "'");

    private SearchKeys() {}

    public static String of(@Nullable String email, String... names) {
        Set<String> keys = new LinkedHashSet<>();
        for (String name : names) {
            keys.addAll(words(name));
        }
        if (email != null) {
            String address = address(email);
            keys.add(ADDRESS + address);
            keys.add(ADDRESS + address.substring(Math.max(0, address.lastIndexOf('@'))));
        }
        return keys.stream().map(key -> "\n" + key).collect(Collectors.joining());
    }

    /** The key that starts at the text's first word. */
    static String name(String text) {
        return joined(fold(text));
    }

    static String address(String text) {
        return SPACES.matcher(Name.searchKey(text)).replaceAll(" ");
    }

    /** Splits a query into words, and leaves out any that is only punctuation. They keep their accents, as an address does. */
    static List<String> atSpaces(String text) {
        return SPACES.splitAsStream(address(text))
                .filter(word -> atPunctuation(word).findAny().isPresent())
                .toList();
    }

    static Stream<String> atPunctuation(String word) {
        return PUNCTUATION.splitAsStream(word).filter(part -> !part.isEmpty());
    }

    private static List<String> words(String name) {
        String folded = fold(name);
        List<String> keys = new ArrayList<>();
        int previous = ' ';
        for (int at = 0; at < folded.length() && keys.size() < MAX_WORDS; at += Character.charCount(previous)) {
            int point = folded.codePointAt(at);
            if (startsWord(previous, point)) {
                keys.add(joined(folded.substring(at)));
            }
            previous = point;
        }
        return keys;
    }

    /** Chinese, Japanese and Korean names are mostly written without a space, so each of their characters starts a word. */
    private static boolean startsWord(int previous, int point) {
        return point != ' '
                && (previous == ' '
                        || Character.isIdeographic(point)
                        || Character.UnicodeScript.of(point) == Character.UnicodeScript.HANGUL
                        || (Character.isLetterOrDigit(point)
                                && (Character.isIdeographic(previous) || !isInWord(previous))));
    }

    private static boolean isInWord(int point) {
        int type = Character.getType(point);
        return Character.isLetterOrDigit(point)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private static String fold(String text) {
        String bare = ACCENTS.matcher(Normalizer2.getNFDInstance().normalize(Name.searchKey(text)))
                .replaceAll("");
        for (Map.Entry<String, String> letter : PLAIN.entrySet()) {
            bare = bare.replace(letter.getKey(), letter.getValue());
        }
        return SPACES.matcher(Normalizer2.getNFCInstance().normalize(bare)).replaceAll(" ");
    }

    private static String joined(String folded) {
        return withoutPunctuation(Text.cut(folded.replace(" ", ""), KEY_CHARACTERS));
    }

    /** A key that has nothing else keeps its punctuation, so that a name such as "???" can be found. */
    private static String withoutPunctuation(String key) {
        String bare = PUNCTUATION.matcher(key).replaceAll("");
        return bare.isEmpty() ? key : bare;
    }
}
