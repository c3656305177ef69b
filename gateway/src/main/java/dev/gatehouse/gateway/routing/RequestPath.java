package dev.gatehouse.gateway.routing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request path as decoded segments. The path is re-encoded for the services, so that they cannot parse it differently
 * from the gateway.
 */
public record RequestPath(List<String> segments) {
    // Matches a query parameter's name or value. Only the first equals sign in a pair is a separator.
    private static final Pattern QUERY_PART = Pattern.compile("(?<==)[^&]+|[^&=]+");

    public static RequestPath parse(String raw) {
        String trimmed = raw.endsWith("/") ? raw.substring(0, raw.length() - 1) : raw;
        if (!trimmed.startsWith("/")) {
            throw ApiException.routeNotFound();
        }
        List<String> segments = Stream.of(trimmed.substring(1).split("/", -1))
                .map(segment -> decode(segment.replace("+", "%2B")))
                .toList();
        if (segments.stream().anyMatch(segment -> segment.isEmpty() || segment.equals(".") || segment.equals(".."))) {
            throw ApiException.routeNotFound();
        }
        return new RequestPath(segments);
    }

    /** Returns the re-encoded path and query to forward. */
    public String encoded(@Nullable String query) {
        String path = segments.stream().map(RequestPath::encode).collect(Collectors.joining("/", "/", ""));
        return query == null
                ? path
                : path + "?" + QUERY_PART.matcher(query).replaceAll(part -> encode(decode(part.group())));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** Decodes to bytes first, so that UTF-8 gives the same text whether or not the client percent-encoded it. */
    private static String decode(String text) {
        if (text.chars().allMatch(c -> c < 0x80 && c != '%' && c != '+')) {
            return text;
        }
        try {
            byte[] bytes = URLDecoder.decode(text, ISO_8859_1).getBytes(ISO_8859_1);
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (IllegalArgumentException e) {
            throw Reason.INVALID_REQUEST.because("The URL has a % that two hex digits do not follow.");
        } catch (CharacterCodingException e) {
            throw Reason.INVALID_REQUEST.because("The URL is not valid UTF-8.");
        }
    }
}
