package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Http2;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Uploads that stall or trickle hold up nobody else's. */
class SlowUploadIT {
    private static final String FILE = "application/octet-stream";
    private static final String FORM = "multipart/form-data; boundary=part";

    private final String gateway = Stack.shared().gateway(0);
    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    @SideBySide
    void aStalledUploadIsDroppedWhileASlowButSteadyOneGoesOn() throws IOException {
        try (Http2 slow = new Http2(gateway);
                Http2 silent = new Http2(gateway)) {
            Http2.Call steady = open(slow, alice, "bans/import?dry_run", FILE, "ID\n");
            List<Http2.Call> stalled = List.of(
                    open(silent, alice, "bans/import", FILE, "ID\n101\n"), open(silent, alice, "icon", FORM, ""));
            CompletableFuture<Void> dropped = CompletableFuture.runAsync(
                    () -> stalled.forEach(Http2.Call::awaitEnd), task -> new Thread(task).start());
            AtomicInteger rows = new AtomicInteger();

            await().atMost(Stack.PATIENCE).pollInterval(Duration.ofMillis(500)).until(() -> {
                steady.send("u" + rows.incrementAndGet() + "\n");
                return dropped.isDone();
            });

            assertThat(stalled).allSatisfy(upload -> assertThat(upload.body()).contains("The upload stalled"));
            String answer = steady.finish().awaitEnd().body();
            assertThat(Json.parse(answer).at("/import/banned").asInt())
                    .as(answer)
                    .isEqualTo(rows.get());
            assertThat(team.bans()).isEmpty();
        }
    }

    @Test
    void whenAllPlacesAreTakenTheSlowestUploadMakesWay() throws IOException {
        List<User> admins = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            admins.add(team.join("admin"));
        }
        try (Http2 connection = new Http2(gateway)) {
            // Each admin's fifth upload is refused, which shows that the other four have their places.
            List<Http2.Call> uploads = new ArrayList<>();
            for (User admin : admins) {
                for (int i = 0; i < 5; i++) {
                    uploads.add(open(connection, admin, "bans/import", FILE, ""));
                }
            }
            connection.readUntil("the refusals", () -> saying(uploads, "too_many_connections") == admins.size());

            await().atMost(Duration.ofSeconds(20))
                    .until(() -> Api.send(
                                            alice.request()
                                                    .baseUri(gateway)
                                                    .contentType(FILE)
                                                    .body(new byte[] {'x'}),
                                            "POST",
                                            team.path("bans/import?dry_run"))
                                    .status()
                            == 200);

            connection.readUntil("the displacement", () -> saying(uploads, "too many requests at once") == 1);
        }
    }

    private Http2.Call open(Http2 connection, User user, String route, String type, String start) throws IOException {
        return connection.postUnfinished(
                team.path(route), start, "authorization", "Bearer " + user.token(), "content-type", type);
    }

    private static long saying(List<Http2.Call> uploads, String words) {
        return uploads.stream().filter(upload -> upload.body().contains(words)).count();
    }
}
