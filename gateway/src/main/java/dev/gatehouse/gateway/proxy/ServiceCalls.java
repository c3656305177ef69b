package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.ErrorBody;
import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.internal.VisibilityQuestion;
import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.auth.InternalSettings;
import dev.gatehouse.runtime.boot.UserIdClaim;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.runtime.operation.Requests;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The gateway's own calls to the services. A refusal fails the future with the {@link ApiException} thrown there. */
@Singleton
public class ServiceCalls {
    private final ServiceUrls urls;
    private final String credential;
    private final String userIdClaims;
    private final Json json;
    private final HttpClient client;
    private final HttpClient checkClient;

    ServiceCalls(ServiceUrls urls, InternalSettings internal, AuthSettings auth, Json json, Vertx vertx) {
        this.urls = urls;
        this.credential = Format.credential(internal.secret());
        this.userIdClaims = UserIdClaim.headerValue(auth);
        this.json = json;
        // Visibility checks have their own pool, so that a crowd of reconnecting clients cannot make them time out.
        this.checkClient = vertx.createHttpClient(Forwarder.options());
        this.client = vertx.createHttpClient(
                Forwarder.options(), new PoolOptions().setHttp1MaxSize(32).setMaxWaitQueueSize(5000));
    }

    /** Calls workspace-service with the services' own credential. */
    public <T> Future<T> internal(String path, Object body, Class<T> answer) {
        return post(client, urls.workspaceServiceUrl(), path, credential, body).map(text -> json.read(text, answer));
    }

    public Future<Visibility[]> check(List<VisibilityQuestion> questions) {
        return post(checkClient, urls.workspaceServiceUrl(), "/internal/live/check", credential, questions)
                .map(text -> json.read(text, Visibility[].class));
    }

    /** Calls a public route of moderation-service with the user's token. */
    public Future<Void> moderate(String path, String token, Object body) {
        return post(client, urls.moderationServiceUrl(), path, token, body).mapEmpty();
    }

    private Future<String> post(HttpClient pool, URI service, String path, String token, Object body) {
        long limit = Exchange.DEADLINE.toMillis();
        RequestOptions options = new RequestOptions()
                .setAbsoluteURI(service.toString())
                .setMethod(HttpMethod.POST)
                .setURI(path)
                .setIdleTimeout(limit)
                .putHeader("Authorization", "Bearer " + token)
                .putHeader(Requests.ID_HEADER, Requests.currentId())
                .putHeader(UserIdClaim.HEADER, userIdClaims)
                .putHeader("Content-Type", "application/json");
        return pool.request(options)
                .compose(request -> request.send(Buffer.buffer(json.write(body)))
                        .compose(response ->
                                response.body().map(text -> accepted(response.statusCode(), text.toString()))))
                .timeout(limit, TimeUnit.MILLISECONDS)
                .recover(failure -> Future.failedFuture(
                        failure instanceof ApiException ? failure : ApiException.unavailable("A service", failure)));
    }

    private String accepted(int status, String text) {
        if (status == 200) {
            return text;
        }
        if (status == 401 && ApiException.tellsOfErasedToken(text)) {
            throw ApiException.erasedToken();
        }
        // Any other 401 refers to the gateway's credential or to a token that it has just verified, so the user cannot
        // fix it.
        if (status == 401 || status >= 500) {
            throw new IllegalStateException("The service answered " + status);
        }
        throw json.read(text, ErrorBody.class).error().toException();
    }
}
