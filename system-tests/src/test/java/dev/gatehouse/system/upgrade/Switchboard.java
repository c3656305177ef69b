package dev.gatehouse.system.upgrade;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * A proxy that one release's pods use as the services' addresses. Like a Kubernetes Service during a rolling upgrade,
 * it routes to pods of either release, but here the test chooses which. It can also interrupt a command.
 */
final class Switchboard implements AutoCloseable {
    private static final Pattern COMMAND = Pattern.compile("/internal/(restrictions/(impose|lift)|admission/join)");
    private static final Pattern RESOLVE = Pattern.compile("/internal/commands/[^/]+/resolve");
    private static final Set<String> HOP_HEADERS =
            Set.of("connection", "content-length", "expect", "host", "transfer-encoding", "upgrade");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static {
        // Otherwise the JDK's server waits 40 ms between each answer's head and body.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final Map<App, HttpServer> servers = new EnumMap<>(App.class);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicReference<Cut> nextCut = new AtomicReference<>();
    private final Directory directory;
    private volatile boolean sweepsBlocked;

    enum Cut {
        REQUEST_LOST,
        REPLY_LOST
    }

    interface Directory {
        /** The pod that takes this request now, if there is one. */
        Optional<String> urlOf(App service, String path);
    }

    Switchboard(Directory directory) throws IOException {
        this.directory = directory;
        for (App service : App.SERVICES) {
            HttpServer server =
                    HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), Stack.freePort()), 0);
            server.createContext("/", exchange -> serve(service, exchange));
            server.setExecutor(threads);
            server.start();
            servers.put(service, server);
        }
    }

    /** The variables that lead a pod here. */
    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        servers.forEach((service, server) -> settings.put(
                service.urlVariable(), "http://127.0.0.1:" + server.getAddress().getPort()));
        return settings;
    }

    /** Interrupts the next command and blocks this release's sweepers, so that the other release must settle it. */
    void cutNextCommand(Cut cut) {
        sweepsBlocked = true;
        nextCut.set(cut);
    }

    /** An exchange that is closed without an answer is a lost connection to its caller. */
    private void serve(App service, HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getRawPath();
            byte[] body = exchange.getRequestBody().readAllBytes();
            Optional<String> pod = directory.urlOf(service, path);
            Cut cut = COMMAND.matcher(path).matches() ? nextCut.getAndSet(null) : null;
            if (pod.isEmpty()
                    || cut == Cut.REQUEST_LOST
                    || (sweepsBlocked && RESOLVE.matcher(path).matches())) {
                return;
            }
            HttpResponse<byte[]> response = forward(exchange, body, pod.get());
            if (cut != Cut.REPLY_LOST) {
                copy(response.headers().map(), exchange.getResponseHeaders()::add);
                exchange.sendResponseHeaders(
                        response.statusCode(), response.body().length == 0 ? -1 : response.body().length);
                exchange.getResponseBody().write(response.body());
            }
        }
    }

    private static HttpResponse<byte[]> forward(HttpExchange exchange, byte[] body, String pod) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(pod + exchange.getRequestURI()))
                .method(exchange.getRequestMethod(), BodyPublishers.ofByteArray(body));
        copy(exchange.getRequestHeaders(), request::header);
        return HTTP.sendAsync(request.build(), BodyHandlers.ofByteArray()).join();
    }

    private static void copy(Map<String, List<String>> headers, BiConsumer<String, String> target) {
        headers.forEach((name, values) -> {
            if (!HOP_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                values.forEach(value -> target.accept(name, value));
            }
        });
    }

    @Override
    public void close() {
        servers.values().forEach(server -> server.stop(0));
        threads.shutdownNow();
    }
}
