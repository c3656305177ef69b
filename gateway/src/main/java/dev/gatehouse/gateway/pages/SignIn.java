package dev.gatehouse.gateway.pages;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.runtime.auth.TokenVerifier;
import dev.gatehouse.runtime.concurrent.Limiter;
import dev.gatehouse.runtime.json.Json;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The console's sign-in routes, which run the authorization code flow. The state and the PKCE verifier are kept in a
 * cookie, so any replica can finish a sign-in and the gateway stores no session.
 */
@Singleton
class SignIn {
    private static final String COOKIE = "gatehouse-sign-in";
    private static final Pattern ATTEMPT = Pattern.compile("([\\w-]{43})\\.([\\w-]{43})");
    private static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(30);
    private static final int MAX_UNDER_WAY = 64;

    private final Provider provider;
    private final PublicUrl publicUrl;
    private final TokenVerifier tokens;
    private final Json json;
    /* Sign-in has its own thread pool, so that a slow provider cannot delay token checks. */
    private final WorkerExecutor threads;
    private final Limiter underWay = Limiter.withoutQueue("sign-ins", MAX_UNDER_WAY);
    private final ConsoleSettings settings;

    SignIn(
            Provider provider,
            PublicUrl publicUrl,
            TokenVerifier tokens,
            Json json,
            Vertx vertx,
            ConsoleSettings settings) {
        this.provider = provider;
        this.publicUrl = publicUrl;
        this.tokens = tokens;
        this.json = json;
        this.threads = vertx.createSharedWorkerExecutor("sign-in", 8);
        this.settings = settings;
    }

    private record Session(
            String accessToken,
            UserId userId,
            String name,
            @Nullable String email,
            boolean platformAdmin,
            @Nullable String chatUrl) {}

    Future<Void> begin(HttpServerRequest request) {
        State state = new State();
        CodeVerifier verifier = new CodeVerifier();
        URI callback = callback(request);
        boolean askAgain = "login".equals(request.getParam("prompt"));
        return offLoop(() -> provider.signInPage(callback, state, verifier, askAgain))
                .compose(page -> request.response()
                        .setStatusCode(302)
                        .addCookie(cookie(callback, state.getValue() + "." + verifier.getValue(), TIME_TO_SIGN_IN))
                        .putHeader("Cache-Control", "no-store")
                        .putHeader("Location", page.toString())
                        .end());
    }

    /** Finishes a sign-in. The callback page calls this route with the query string that the provider gave it. */
    Future<Void> finish(HttpServerRequest request) {
        Matcher attempt = ATTEMPT.matcher(Optional.ofNullable(request.getCookie(COOKIE))
                .map(Cookie::getValue)
                .orElse(""));
        if (!attempt.matches() || !Secrets.match(attempt.group(1), request.getParam("state"))) {
            throw Reason.INVALID_REQUEST.because(
                    "This sign-in was not begun in this browser, or its state has run out.");
        }
        String code = request.getParam("code", "");
        if (code.isBlank()) {
            throw Reason.INVALID_REQUEST.because("The identity provider sent no code: "
                    + Text.cut(request.getParam("error", "no reason given"), 100) + ".");
        }
        URI callback = callback(request);
        return offLoop(() -> session(
                        provider.redeem(new AuthorizationCode(code), callback, new CodeVerifier(attempt.group(2)))))
                .compose(session -> request.response()
                        .addCookie(cookie(callback, "", Duration.ZERO))
                        .putHeader("Cache-Control", "no-store")
                        .putHeader("Content-Type", "application/json; charset=UTF-8")
                        .end(json.write(session)));
    }

    private Session session(String token) {
        Caller caller = tokens.verify(token);
        String name = Stream.of(caller.name(), caller.username(), caller.email())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(caller.id().value());
        return new Session(
                token,
                caller.id(),
                name,
                caller.email(),
                caller.actor().platformAdmin(),
                settings.chatUrl().orElse(null));
    }

    private <T> Future<T> offLoop(Callable<T> step) {
        Limiter.Permit permit = underWay.take();
        return threads.executeBlocking(step, false).onComplete(done -> permit.close());
    }

    private URI callback(HttpServerRequest request) {
        try {
            return URI.create(publicUrl.of(request) + "/console/callback");
        } catch (IllegalArgumentException e) {
            throw Reason.INVALID_REQUEST.because("The Host header is no host name.");
        }
    }

    private static Cookie cookie(URI callback, String value, Duration lifetime) {
        return Cookie.cookie(COOKIE, value)
                .setPath("/console/session")
                .setHttpOnly(true)
                .setSecure(callback.getScheme().equals("https"))
                .setSameSite(CookieSameSite.STRICT)
                .setMaxAge(lifetime.toSeconds());
    }
}
