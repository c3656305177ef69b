package dev.gatehouse.kit.rest;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.error.Dialect;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.runtime.settings.ThisModule;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns any exception from a route into an error response. */
@ApplicationScoped
class ErrorMapper {
    private static final Logger LOG = Logger.getLogger(ErrorMapper.class);

    private final CurrentCaller current;
    private final CallerRegistry registry;

    ErrorMapper(CurrentCaller current, CallerRegistry registry) {
        this.current = current;
        this.registry = registry;
    }

    @ServerExceptionMapper
    Response map(Throwable thrown, HttpServerRequest request) {
        ApiException cause = inTermsOfAuthzen(
                Causes.of(thrown, ApiException.class).findFirst().orElseGet(() -> classify(thrown, request)), request);
        // The routes under /me serve someone who is banned from the platform, so they must hear what was wrong.
        ApiException error = request.path().startsWith("/me/") ? cause : platformBanOr(cause);
        if (error.isOutage()) {
            LOG.warnf("%s (%s)", error.getMessage(), Causes.root(thrown));
        }
        Response.ResponseBuilder response = Response.status(error.reason().status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(Dialect.of(request.path()).errorBody(error));
        error.headers().forEach(response::header);
        return response.build();
    }

    /**
     * Replaces the error with {@code platform_banned} if the caller is banned from the platform, since such a caller
     * must learn nothing else. A request that got a 403 has already had its caller's standing checked, but one that
     * failed earlier has not. A token from before its user's erasure gets its 401 in the same way.
     */
    private ApiException platformBanOr(ApiException error) {
        int status = error.reason().status();
        if (status == 401 || status == 403 || status >= 500) {
            return error;
        }
        try {
            current.ifVerified().ifPresent(caller -> registry.requireNotPlatformBanned(caller.actor()));
            return error;
        } catch (RuntimeException e) {
            return e instanceof ApiException ban
                            && (ban.reason() == Reason.PLATFORM_BANNED || ban.reason() == Reason.INVALID_TOKEN)
                    ? ban
                    : error;
        }
    }

    /** AuthZEN has no 415. Its certification asks for 400. */
    private static ApiException inTermsOfAuthzen(ApiException error, HttpServerRequest request) {
        return error.reason() == Reason.UNSUPPORTED_MEDIA_TYPE && request.path().startsWith("/access/")
                ? Reason.INVALID_REQUEST.because(error.getMessage())
                : error;
    }

    private static ApiException classify(Throwable thrown, HttpServerRequest request) {
        if (thrown instanceof RejectedExecutionException) {
            return ApiException.overloaded(ThisModule.name());
        }
        if (Outages.isOutage(thrown)) {
            return ApiException.unavailable("The database", thrown);
        }
        if (Causes.of(thrown, HttpClosedException.class).findAny().isPresent()
                || (thrown instanceof IOException && request.response().closed())) {
            return Reason.INVALID_REQUEST.because("The request was cut off.");
        }
        if (isMalformedMultipart(thrown)) {
            return Reason.INVALID_REQUEST.because("The multipart/form-data body is malformed or cut off.");
        }
        int status = thrown instanceof WebApplicationException web
                ? web.getResponse().getStatus()
                : 500;
        return switch (status) {
            case 400 -> Reason.INVALID_REQUEST.because("The request's headers or body are malformed.");
            case 404 -> ApiException.routeNotFound();
            case 405 -> Reason.METHOD_NOT_ALLOWED.because("This route does not take that method.");
            case 413 -> Reason.TOO_LARGE.because("The request body is too large.");
            case 415 -> Reason.UNSUPPORTED_MEDIA_TYPE.because("This route does not take that Content-Type.");
            default -> {
                LOG.error("A request failed", thrown);
                yield ApiException.bug();
            }
        };
    }

    /**
     * Recognises the multipart parser's errors by their stack trace, since they have no exception type of their own. A
     * failure to write the upload to disk is excluded, because that is not the client's fault.
     */
    private static boolean isMalformedMultipart(Throwable thrown) {
        StackTraceElement[] trace = Causes.root(thrown).getStackTrace();
        return Stream.of(trace).anyMatch(frame -> frame.getClassName().contains(".core.multipart."))
                && Stream.of(trace).noneMatch(frame -> frame.getClassName().startsWith("sun.nio."));
    }
}
