package dev.gatehouse.sdk;

import java.io.ByteArrayInputStream;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;

/** Puts {@link Transport} under the generated APIs, which take only an {@link HttpClient} and call only {@link #send}. */
final class RetryingHttpClient extends HttpClient {
    private final Transport transport;

    RetryingHttpClient(Transport transport) {
        this.transport = transport;
    }

    /** A JSON body is read whole within the attempt, so that an answer that is cut off is retried too. */
    @Override
    @SuppressWarnings("unchecked") // The generated APIs ask for every body as an InputStream.
    public <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> handler)
            throws InterruptedException {
        return transport.send(
                request,
                head -> head.headers().firstValue("Content-Type").orElse("").startsWith("application/json")
                        ? HttpResponse.BodySubscribers.mapping(HttpResponse.BodySubscribers.ofByteArray(), bytes ->
                                (T) new ByteArrayInputStream(bytes))
                        : handler.apply(head));
    }

    @Override
    public <T> CompletableFuture<HttpResponse<T>> sendAsync(HttpRequest request, HttpResponse.BodyHandler<T> handler) {
        throw new UnsupportedOperationException("The generated APIs are synchronous");
    }

    @Override
    public <T> CompletableFuture<HttpResponse<T>> sendAsync(
            HttpRequest request, HttpResponse.BodyHandler<T> handler, HttpResponse.PushPromiseHandler<T> pushes) {
        return sendAsync(request, handler);
    }

    @Override
    public Optional<CookieHandler> cookieHandler() {
        return transport.http().cookieHandler();
    }

    @Override
    public Optional<Duration> connectTimeout() {
        return transport.http().connectTimeout();
    }

    @Override
    public Redirect followRedirects() {
        return transport.http().followRedirects();
    }

    @Override
    public Optional<ProxySelector> proxy() {
        return transport.http().proxy();
    }

    @Override
    public SSLContext sslContext() {
        return transport.http().sslContext();
    }

    @Override
    public SSLParameters sslParameters() {
        return transport.http().sslParameters();
    }

    @Override
    public Optional<Authenticator> authenticator() {
        return transport.http().authenticator();
    }

    @Override
    public Version version() {
        return transport.http().version();
    }

    @Override
    public Optional<Executor> executor() {
        return transport.http().executor();
    }
}
