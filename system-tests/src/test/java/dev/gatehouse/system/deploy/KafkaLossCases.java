package dev.gatehouse.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Receiver;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Kafka comes back with an empty disk, and no pod is restarted. {@link InstallationIT} runs these on its installation. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class KafkaLossCases {
    private final List<String> streamed = new CopyOnWriteArrayList<>();
    private final List<String> banned = new ArrayList<>();
    private final List<String> created = new ArrayList<>();
    private final String member = User.unique();
    private final Installation installation;
    private final Stack stores;
    private final String token;

    private Stream<String> stream;
    private String workspace;
    private String deleted;
    private String deletedChannel;
    private String unknown;

    KafkaLossCases(Installation installation) {
        this.installation = installation;
        this.stores = installation.stores.stack;
        this.token = installation.provider.token(Json.of("sub", User.unique(), "name", "Kim"));
    }

    /** More events follow the loss than came before it, so an old position would be a valid one in the new topic. */
    @BeforeAll
    void loseKafka() throws Exception {
        workspace = workspaceWithRows();
        openStream();
        ban();
        awaitStreamed();
        stageDeletionsWhoseEventsAreLost();

        installation.stores.emptyKafka(() -> {
            for (int i = 0; i < 20; i++) {
                ban();
            }
            created.add(post(workspace, "invites/create", Json.of())
                    .at("/invite/id")
                    .asText());
            created.add(post(workspace, "channels/create", Json.of("name", "later"))
                    .at("/channel/id")
                    .asText());
        });
        // An operator takes a while to set up the rights again, so consumers are refused first.
        await().atMost(Stack.PATIENCE)
                .until(() -> installation.pods.stream()
                        .anyMatch(
                                pod -> pod.log().contains("gatehouse-moderation-service] Topic authorization failed")));
        installation.stores.createKafkaUsers();
    }

    @AfterAll
    void closeStream() {
        stream.close();
    }

    @Test
    void theTopicsAreMadeAgainAndTheLossIsReported() {
        try (Admin admin = installation.stores.admin()) {
            await().atMost(Stack.PATIENCE)
                    .untilAsserted(() -> assertThat(admin.listTopics().names().get())
                            .filteredOn(topic -> topic.startsWith("gatehouse."))
                            .hasSize(7));
        }
        assertThat(installation.pods).anyMatch(pod -> pod.log().contains("Kafka has lost the topics"));
    }

    @Test
    void theAuditLogLiveStreamsAndWebhooksGetEveryLaterEvent() {
        await().atMost(Stack.PATIENCE)
                .untilAsserted(() -> assertThat(Json.each(
                                post(workspace, "moderation-log/list", Json.of())
                                        .get("entries"),
                                "target_id"))
                        .containsAll(created));
        awaitStreamed();
        assertThat(Json.each(
                        installation.webhooks.awaitTaken(workspace, banned.size(), Receiver.SECRET), "data/user_id"))
                .isEqualTo(banned);
    }

    @Test
    void whatWasDeletedIsPurgedAndWhatIsMerelyUnknownStays() throws SQLException {
        await().atMost(Stack.PATIENCE).untilAsserted(() -> {
            assertThat(stores.count("moderation", "note WHERE workspace_id = ?", deleted))
                    .isZero();
            assertThat(stores.count("invite", "invite WHERE workspace_id = ?", deleted))
                    .isZero();
            assertThat(stores.count("moderation", "sanction WHERE scope_id = ?", deletedChannel))
                    .isZero();
        });
        await().atMost(Stack.PATIENCE)
                .until(() -> stores.count("workspace", "deletion_notice WHERE deleted_id = ?", deleted) == 0);

        assertThat(stores.count("moderation", "note WHERE workspace_id = ?", unknown))
                .isOne();
        assertThat(stores.count("invite", "invite WHERE workspace_id = ?", unknown))
                .isOne();
    }

    /** Deleting the events from the outbox stands for a broker that confirmed them and died before anyone had read them. */
    private void stageDeletionsWhoseEventsAreLost() throws SQLException {
        deleted = workspaceWithRows();
        unknown = workspaceWithRows();
        String other = workspaceWithRows();
        deletedChannel = post(other, "channels/create", Json.of("name", "doomed"))
                .at("/channel/id")
                .asText();
        send("/channels/" + deletedChannel + "/bans/create", token, Json.of("user_id", member));
        try (Connection lease = stores.database("workspace")) {
            lease.createStatement().execute("SELECT pg_advisory_lock(hashtext('outbox relay'), 0)");
            send("/channels/" + deletedChannel + "/delete", token, Json.of());
            JsonNode name = send("/workspaces/" + deleted, token, null).at("/workspace/name");
            post(deleted, "delete", Json.of("name", name));
            lease.createStatement().execute("DELETE FROM outbox WHERE type LIKE '%.deleted'");
        }
        // A database that was restored from an older backup has never heard of this workspace.
        stores.execute("workspace", "DELETE FROM workspace WHERE id = '" + unknown + "'");
    }

    private String workspaceWithRows() {
        String id = send("/workspaces/create", token, Json.of("name", "Lost " + User.unique()))
                .at("/workspace/id")
                .asText();
        String backEnd = installation.provider.token(Json.of("sub", "chat", "groups", List.of("platform-service")));
        send("/workspaces/" + id + "/members/add", backEnd, Json.of("members", List.of(Json.of("user_id", member))));
        post(id, "notes/create", Json.of("user_id", member, "text", "Watch this one."));
        post(id, "invites/create", Json.of());
        return id;
    }

    private void ban() {
        String raider = User.unique();
        post(workspace, "bans/create", Json.of("user_id", raider, "allow_non_member", true));
        banned.add(raider);
    }

    private void openStream() throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(installation.gateway() + "/workspaces/" + workspace + "/events"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + token)
                .build();
        stream = HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofLines())
                .body();
        var unused = CompletableFuture.runAsync(() -> stream.filter(line -> line.startsWith("data:"))
                .map(line -> Json.parse(line.substring("data:".length())))
                .filter(event -> event.path("type").asText().equals("gatehouse.ban.created"))
                .forEach(event -> streamed.add(event.at("/data/user_id").asText())));
    }

    private void awaitStreamed() {
        await().atMost(Stack.PATIENCE).untilAsserted(() -> assertThat(streamed).isEqualTo(banned));
    }

    private JsonNode post(String workspaceId, String route, JsonNode body) {
        return send("/workspaces/" + workspaceId + "/" + route, token, body);
    }

    private JsonNode send(String path, String bearer, JsonNode body) {
        Client.Answer answer =
                Client.send(installation.gateway() + path, bearer, body).join();
        assertThat(answer.status()).as("%s: %s", path, answer.body()).isEqualTo(200);
        return answer.json();
    }
}
