package dev.gatehouse.kit.address;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.IDNA;
import com.ibm.icu.text.Normalizer2;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.runtime.input.Fields;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an e-mail address as people paste it, and decides whether two addresses are the same. */
public final class Addresses {
    private static final String FIELD = "invited_email";
    /* The prefix keeps a hash from matching those of other services, such as Gravatar. */
    private static final String HASH_PREFIX = "gatehouse erased address ";
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cf}\\u034F\\u115F\\u1160\\u2800\\u3164\\uFE00-\\uFE0F\\uFFA0]");
    private static final String QUOTES = "\"'`‘’“”„«»";
    /* A quote or a full stop that is part of the sentence around an address does not count as its first or last character. */
    private static final Pattern ADDRESS = Pattern.compile("(?:\"[^\"\\s\\p{Cc}@]+\"|[^\\s\\p{Z}\\p{Cc}@<>()\\[\\],;:"
            + QUOTES + "][^\\s\\p{Z}\\p{Cc}@<>()\\[\\],;:\"]*)"
            + "@(?:[\\p{L}\\p{M}\\p{N}._-]*[\\p{L}\\p{M}\\p{N}]|\\[[\\w.:]+])");
    private static final Pattern MAILTO = Pattern.compile("(?i)mailto:([^\\s?<>()]*)(?:\\?[^\\s<>()@]*)?");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\p{Z}<>()\\[\\],;.。" + QUOTES + "]*");
    private static final IDNA DOMAINS = IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII);

    private Addresses() {}

    /** Returns the one address in the text. Throws if it has none, several, or text that may belong to the address. */
    public static String parse(String pasted) {
        List<String> found = addressesIn(Fields.atMost(FIELD, Text.trim(pasted), Limits.EMAIL_CHARACTERS));
        if (found.size() != 1) {
            throw ApiException.invalidField(
                    FIELD,
                    found.isEmpty() ? "must be an e-mail address" : "must be one address. Make an invite for each");
        }
        return found.get(0);
    }

    /** The first release stored {@code invited} as it was pasted, so it is parsed here too. */
    public static boolean match(String invited, String ofToken) {
        return keyOfInvited(invited).equals(key(ofToken));
    }

    /** Returns a hash that equals {@link #hashOfInvited} for every address that this one matches. */
    public static String hash(String ofToken) {
        return Sha256.hex(HASH_PREFIX + key(ofToken));
    }

    public static String hashOfInvited(String invited) {
        return Sha256.hex(HASH_PREFIX + keyOfInvited(invited));
    }

    /** Returns the value for a column {@code address_hash}, by which an erasure finds the rows about an invite to an address. */
    public static @Nullable String hashIfInvited(@Nullable String invited) {
        return invited == null ? null : hashOfInvited(invited);
    }

    private static String keyOfInvited(String invited) {
        List<String> found = addressesIn(invited);
        return key(found.size() == 1 ? found.get(0) : invited);
    }

    private static List<String> addressesIn(String pasted) {
        String text = MAILTO.matcher(INVISIBLE.matcher(pasted).replaceAll(""))
                .replaceAll(link -> Matcher.quoteReplacement(percentDecoded(link.group(1))));
        Map<String, String> byKey = new LinkedHashMap<>();
        ADDRESS.matcher(text).results().forEach(address -> byKey.putIfAbsent(key(address.group()), address.group()));
        String rest = ADDRESS.matcher(text).replaceAll("");
        // Only a name before an address in angle brackets may be left over. "pat doe@x.org" is not doe's address.
        String unnamed = rest.contains("<>") ? rest.substring(rest.indexOf("<>")) : rest;
        boolean clear = !rest.contains("@") && PUNCTUATION.matcher(unnamed).matches();
        return clear || byKey.size() > 1 ? List.copyOf(byKey.values()) : List.of();
    }

    private static String percentDecoded(String link) {
        try {
            return URLDecoder.decode(link.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return link;
        }
    }

    private static String key(String address) {
        int at = address.lastIndexOf('@');
        IDNA.Info problems = new IDNA.Info();
        String domain = address.substring(at + 1);
        String ascii =
                DOMAINS.nameToASCII(domain, new StringBuilder(), problems).toString();
        return localKey(address.substring(0, Math.max(0, at))) + "@"
                + (problems.hasErrors() ? localKey(domain) : ascii);
    }

    /**
     * Folds case after NFC. A letter that would thereby turn into an ASCII one, such as the Kelvin sign, is spelled out
     * instead, because it names another mailbox.
     */
    private static String localKey(String local) {
        StringBuilder guarded = new StringBuilder();
        local.codePoints()
                .forEach(point -> guarded.append(
                        point > Byte.MAX_VALUE
                                        && fold(Character.toString(point)).charAt(0) <= Byte.MAX_VALUE
                                ? "\0" + point + "\0"
                                : Character.toString(point)));
        return fold(guarded.toString());
    }

    private static String fold(String text) {
        StringBuilder folded = new StringBuilder();
        Normalizer2.getNFCInstance()
                .normalize(text)
                .codePoints()
                .forEach(point -> folded.appendCodePoint(UCharacter.foldCase(point, true)));
        return folded.toString();
    }
}
