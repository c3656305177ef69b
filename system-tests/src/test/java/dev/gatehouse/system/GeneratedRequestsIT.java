package dev.gatehouse.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.Schema;
import dev.gatehouse.system.support.SchemaValues;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Sends each route valid and invalid requests generated from its schema. {@link Api} fails on a 500 and on any
 * undocumented response. {@code -Dgatehouse.seed} and {@code -Dgatehouse.requests} give a different or a longer run.
 */
class GeneratedRequestsIT {
    private static final long SEED = Long.getLong("gatehouse.seed", 1);
    private static final int REQUESTS = Integer.getInteger("gatehouse.requests", 20);

    /** Returns every operation except the live stream, whose response never ends. */
    static Stream<Operation> operations() {
        return Contract.operations().stream()
                .filter(operation -> !operation.id().equals("streamEvents"));
    }

    @ParameterizedTest
    @MethodSource("operations")
    void neverA500AndAlwaysADocumentedShape(Operation operation) {
        Scene scene = Scene.create();
        Random random = new Random(SEED * 31 + operation.id().hashCode());
        List<String> ids = Stream.concat(
                        scene.team().addMany(3).stream(),
                        Stream.of(scene.team().id(), scene.pathValues().get("cid")))
                .toList();
        SchemaValues values = new SchemaValues(random, ids);
        List<User> callers = List.of(scene.team().owner(), Team.ROOT, Team.ROOT, Team.BACKEND);

        for (int i = 0; i < REQUESTS; i++) {
            User caller = callers.get(random.nextInt(callers.size()));
            RequestSpecification request =
                    operation.path().startsWith("/blockStatus") ? caller.roomRequest() : caller.request();
            Scene varied = scene;
            for (String parameter : new TreeSet<>(scene.pathValues().keySet())) {
                varied = random.nextInt(8) == 0 ? varied.with(parameter, Api.encode(values.text() + "x")) : varied;
            }
            String path = varied.path(operation) + values.query(operation);
            String body = operation.takesJson() ? values.json(Schema.ofBody(operation, "application/json")) : "";
            if (operation.takesUpload()) {
                request.multiPart("file", "icon", values.damaged());
            } else if (operation.takesFile()) {
                request.contentType("application/octet-stream")
                        .body((operation.exampleFile() + values.text() + "," + values.text()).getBytes(UTF_8));
            } else if (operation.takesJson()) {
                request.contentType("application/json").body(body.getBytes(UTF_8));
            }

            try {
                assertThat(Api.send(request, operation.method(), path).status()).isLessThan(500);
            } catch (AssertionError e) {
                throw new AssertionError(
                        "Seed " + SEED + ": " + operation.method() + " " + path + " " + body + "\n" + e.getMessage(),
                        e);
            }
        }
    }
}
