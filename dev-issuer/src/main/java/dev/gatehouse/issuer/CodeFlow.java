package dev.gatehouse.issuer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.lang.HashUtil;
import org.jspecify.annotations.Nullable;

/** The development issuer's side of the authorization code flow with PKCE: a page to pick a user, and one-time codes. */
final class CodeFlow {
    private static final int MAX_OPEN_CODES = 1000;
    private static final Pattern LOOPBACK =
            Pattern.compile("http://(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?/[\\w./-]*");

    private final Map<String, Grant> grants = new LinkedHashMap<>();

    private record Grant(Person person, String redirect, String challenge) {}

    /** Throws {@link IllegalArgumentException} for a broken escape. */
    static Map<String, String> parameters(@Nullable String encoded) {
        return Stream.of(requireNonNullElse(encoded, "").split("&", -1))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(
                        pair -> URLDecoder.decode(pair[0], UTF_8),
                        pair -> URLDecoder.decode(pair[1], UTF_8),
                        (first, second) -> first));
    }

    static void showPage(HttpExchange exchange) throws IOException {
        try (InputStream page = requireNonNull(CodeFlow.class.getResourceAsStream("/sign-in.html"))) {
            exchange.getResponseHeaders().set("Content-Type", "text/html; charset=UTF-8");
            exchange.sendResponseHeaders(200, 0);
            page.transferTo(exchange.getResponseBody());
        }
    }

    /** Returns the URL that the browser is redirected to. */
    synchronized String authorize(Map<String, String> request, Map<String, String> form) {
        String redirect = request.getOrDefault("redirect_uri", "");
        String user = form.getOrDefault("admin", form.getOrDefault("user", "")).strip();
        if (!LOOPBACK.matcher(redirect).matches()
                || !"S256".equals(request.get("code_challenge_method"))
                || user.isEmpty()) {
            throw new IllegalArgumentException(
                    "Send a user, a redirect_uri on loopback, and a code_challenge by S256.");
        }
        if (grants.size() == MAX_OPEN_CODES) {
            grants.remove(grants.keySet().iterator().next());
        }
        String code = UUID.randomUUID().toString();
        Person person = Person.of(user, form.containsKey("admin") ? List.of("platform-admin") : List.of());
        grants.put(code, new Grant(person, redirect, request.getOrDefault("code_challenge", "")));
        return redirect + "?code=" + code + "&state=" + URLEncoder.encode(request.getOrDefault("state", ""), UTF_8);
    }

    synchronized Person redeem(Map<String, String> form) {
        Grant grant = grants.remove(form.get("code"));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HashUtil.getMessageDigest("SHA-256")
                        .digest(form.getOrDefault("code_verifier", "").getBytes(UTF_8)));
        if (grant == null
                || !grant.challenge().equals(challenge)
                || !grant.redirect().equals(form.get("redirect_uri"))) {
            throw new IllegalArgumentException("invalid_grant");
        }
        return grant.person();
    }
}
