package dev.gatehouse.system.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.Schema;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws requests for one route in which every value is random, so that sound, awkward and wrong ones meet. */
final class Mixtures {
    private final Operation operation;
    private final Random random;
    private final Scene scene = Scene.create();
    private final List<User> callers = List.of(scene.team().owner(), Team.ROOT, Team.ROOT, Team.BACKEND);
    private final SchemaValues values;

    Mixtures(Operation operation, Random random) {
        this.operation = operation;
        this.random = random;
        values = new SchemaValues(
                random,
                Stream.concat(
                                scene.team().addMany(3).stream(),
                                Stream.of(scene.team().id(), scene.pathValues().get("cid")))
                        .toList());
    }

    Request next() {
        User caller = callers.get(random.nextInt(callers.size()));
        Map<String, String> headers = Credential.waysFor(operation).get(0).stream()
                .collect(Collectors.toMap(Credential::header, credential -> credential.valueFor(caller)));
        Scene varied = scene;
        for (String parameter : new TreeSet<>(scene.pathValues().keySet())) {
            varied = random.nextInt(8) == 0 ? varied.with(parameter, Api.encode(values.text() + "x")) : varied;
        }
        Request request =
                new Request(operation.method(), varied.path(operation) + values.query(operation), headers, "");
        if (operation.takesUpload()) {
            return Stage.withIcon(request, new String(values.damaged(), ISO_8859_1));
        }
        if (operation.takesFile()) {
            return request.withHeader("Content-Type", "application/octet-stream")
                    .withBody(Request.bytesOf(operation.exampleFile() + values.text() + "," + values.text()));
        }
        return operation.takesJson()
                ? request.withHeader("Content-Type", "application/json")
                        .withBody(Request.bytesOf(values.json(Schema.ofBody(operation, "application/json"))))
                : request;
    }
}
