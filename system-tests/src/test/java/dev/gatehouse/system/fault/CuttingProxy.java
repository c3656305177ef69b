package dev.gatehouse.system.fault;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A proxy between a service and workspace-service that interrupts a workspace's next command on purpose. */
final class CuttingProxy implements AutoCloseable {
    private static final Pattern COMMAND =
            Pattern.compile("/internal/(restrictions/(impose|lift)|members/remove|admission/join)");

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Plan> plans = new ConcurrentHashMap<>();

    enum Cut {
        /** The command does not arrive in time. The test delivers it after it has been cancelled. */
        REQUEST_LOST,
        REPLY_LOST,
        /** The reply is held back until the sweeper has settled the command. */
        REPLY_LATE
    }

    /** {@code resend} delivers the interrupted command to workspace-service, either again or for the first time. */
    record Plan(Cut cut, CompletableFuture<Supplier<Client.Answer>> resend, CompletableFuture<Boolean> release) {}

    CuttingProxy() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), Stack.freePort()), 0);
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    Plan cutNext(Team team, Cut cut) {
        Plan plan = new Plan(cut, new CompletableFuture<>(), new CompletableFuture<>());
        plans.put(team.id(), plan);
        return plan;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            byte[] body = exchange.getRequestBody().readAllBytes();
            if ("shared=true".equals(exchange.getRequestURI().getQuery())) {
                // A shared call that decides nothing makes each workspace's commands come alone, so that they can be
                // cut alone.
                reply(exchange, new Client.Answer(200, "[]"));
                return;
            }
            Supplier<Client.Answer> forward = () -> Client.send(
                            Stack.shared().directUrl("workspace-service") + path,
                            Stack.credential(Stack.shared().secret("internal")),
                            body)
                    .join();
            Plan plan = COMMAND.matcher(path).matches()
                    ? plans.remove(Json.parse(new String(body, UTF_8))
                            .findPath("workspace_id")
                            .asText())
                    : null;
            Client.Answer answer = plan != null && plan.cut() == Cut.REQUEST_LOST ? null : forward.get();
            if (plan != null) {
                plan.resend().complete(forward);
                if (plan.cut() != Cut.REPLY_LATE) {
                    return;
                }
                plan.release().join();
            }
            reply(exchange, answer);
        }
    }

    private static void reply(HttpExchange exchange, Client.Answer answer) throws IOException {
        byte[] body = answer.body().getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
