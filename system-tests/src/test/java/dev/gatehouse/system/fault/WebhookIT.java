package dev.gatehouse.system.fault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.Receiver;
import dev.gatehouse.system.support.Replica;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** An extra gateway on the shared stack posts to four receivers. Each test troubles one, and all must end with every event, in order. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WebhookIT {
    private static final String NEXT_SECRET = "whsec_" + "bmV4dCEh".repeat(4);
    /* Several times what the gateway holds of one source. */
    private static final int BACKLOG = 300;
    private static final int MANAGEMENT_PORT = Stack.freePort();
    private static final Receiver STEADY = new Receiver();
    private static final Receiver TROUBLED = new Receiver();
    private static final Receiver LATE = new Receiver();
    private static final Receiver FILTERED = new Receiver();
    private static final Map<String, String> SETTINGS = new HashMap<>();

    private static Team earlier;
    private static Replica gateway;

    private final Team team = Team.create();

    @BeforeAll
    static void start() throws IOException {
        earlier = Team.create();
        Events.awaitData("workspaces", earlier.id(), "channel.member_joined", 1);
        // Fresh names give fresh consumer groups, also on a stack that outlives this run.
        String run = "_" + User.unique().toUpperCase(Locale.ROOT);
        declare("STEADY" + run, STEADY.start(), Receiver.SECRET + "," + NEXT_SECRET, "");
        declare("TROUBLED" + run, TROUBLED.start(), Receiver.SECRET, "ban.created");
        declare("LATE" + run, LATE, Receiver.SECRET, "member.joined");
        declare("FILTERED" + run, FILTERED.start(), Receiver.SECRET, "block.*,member.removed");
        SETTINGS.put("GATEHOUSE_MANAGEMENT_PORT", "" + MANAGEMENT_PORT);
        startGateway();
    }

    @AfterAll
    static void stop() {
        gateway.close();
        Stream.of(STEADY, TROUBLED, LATE, FILTERED).forEach(Receiver::close);
    }

    /** This runs first, because a gateway that is started again finds the offsets. */
    @Test
    @Order(1)
    void aGroupWithoutOffsetsSaysWhatItSkips() {
        team.owner()
                .post(team.path("blocks/create"), team.join("member").asTarget())
                .ok();
        FILTERED.awaitTaken(team.id(), 1, Receiver.SECRET);

        await().atMost(Stack.PATIENCE)
                .untilAsserted(() -> assertThat(gateway.log())
                        .containsPattern("endpoint filtered-\\S+ skips \\d+ records .* has no offsets"));
        assertThat(metric("skipped_records_total\\{cause=\"no_offsets\",endpoint=\"filtered-"))
                .isPositive();
    }

    @Test
    void eachEndpointGetsItsOwnEventsSignedFromNowOn() {
        User bob = User.named("Bob");
        bob.accept(team.invite()).ok();
        bob.post(team.path("blocks/create"), team.owner().asTarget()).ok();
        team.report(team.owner(), bob);
        team.ban(bob, "reason", "Zażółć 😀");
        Events.awaitData("workspaces", team.id(), "member.removed", 1);
        Events.awaitData("invites", team.id(), "invite.accepted", 1);
        Events.awaitData("moderation", team.id(), "ban.created", 1);

        assertThat(Json.each(FILTERED.awaitTaken(team.id(), 2, Receiver.SECRET), "type"))
                .containsExactlyInAnyOrder("gatehouse.block.created", "gatehouse.member.removed");
        Map<String, List<JsonNode>> published = bySource(Stream.of("workspaces", "moderation", "invites")
                .flatMap(topic -> Events.of(topic, team.id()).stream())
                .toList());
        int count = published.values().stream().mapToInt(List::size).sum();
        for (String secret : List.of(Receiver.SECRET, NEXT_SECRET)) {
            assertThat(bySource(STEADY.awaitTaken(team.id(), count, secret))).isEqualTo(published);
        }
        assertThat(STEADY.posts(earlier.id())).isEmpty();
    }

    @Test
    void anAnswerThatComesTooLateDoesNotCountAndHoldsUpNobodyElse() {
        CompletableFuture<Integer> stuck = new CompletableFuture<>();
        TROUBLED.answerWith(team.id(), (event, exchange) -> stuck.join());

        try (LiveStream stream = new LiveStream(team.owner(), team, gateway.url())) {
            List<String> banned = ban(3);
            await().atMost(Stack.PATIENCE).until(() -> Collections.frequency(stream.types(), "ban.created") == 3);
            await().atMost(Stack.PATIENCE)
                    .until(() -> users(STEADY.posts(team.id()).stream()
                                    .filter(post -> post.body().contains("ban.created"))
                                    .toList())
                            .containsAll(banned));
            await().atMost(Stack.PATIENCE).until(() -> TROUBLED.posts(team.id()).size() >= 2);

            assertThat(users(TROUBLED.posts(team.id()))).containsOnly(banned.get(0));
            stuck.complete(200);
            assertTookBans(banned);
        } finally {
            stuck.complete(200);
        }
    }

    @Test
    void aSourceWithABacklogTakesTurnsWithTheOthersInItsPartition() {
        Team neighbour = Neighbours.of(team);
        CompletableFuture<Integer> postsBeforeNeighbours = new CompletableFuture<>();
        TROUBLED.answerWith(team.id(), (event, exchange) -> {
            // The receiver is slow until the neighbour's event has come.
            postsBeforeNeighbours
                    .copy()
                    .completeOnTimeout(0, 50, TimeUnit.MILLISECONDS)
                    .join();
            return 200;
        });
        TROUBLED.answerWith(neighbour.id(), (event, exchange) -> {
            postsBeforeNeighbours.complete(TROUBLED.posts(team.id()).size());
            return 200;
        });
        List<String> raiders = Stream.generate(User::unique).limit(BACKLOG).toList();
        team.owner()
                .post(team.path("bans/bulk-create"), Json.of("user_ids", raiders, "allow_non_member", true))
                .ok();
        List<JsonNode> published = Events.awaitData("moderation", team.id(), "ban.created", BACKLOG);

        neighbour.ban(neighbour.join("member"));

        assertThat(postsBeforeNeighbours).succeedsWithin(Stack.PATIENCE);
        assertThat(postsBeforeNeighbours.join()).isLessThan(BACKLOG);
        assertTookBans(Json.each(published, "user_id"));
    }

    @Test
    void anEventThatFailsHoldsUpOnlyItsOwnSource() {
        Team neighbour = Neighbours.of(team);
        TROUBLED.answerWith(team.id(), (event, exchange) -> 500);
        try {
            List<String> banned = ban(2);
            await().atMost(Stack.PATIENCE)
                    .until(() -> !TROUBLED.posts(team.id()).isEmpty());

            neighbour.ban(neighbour.join("member"));

            TROUBLED.awaitTaken(neighbour.id(), 1, Receiver.SECRET);
            assertThat(users(TROUBLED.posts(team.id()))).containsOnly(banned.get(0));
            TROUBLED.answerWith(team.id(), (event, exchange) -> 200);
            assertTookBans(banned);
        } finally {
            TROUBLED.answerWith(team.id(), (event, exchange) -> 200);
        }
    }

    /** Kafka keeps this topic for ever. The record is the test's own, because no request can make an old event. */
    @Test
    void anEventThatStillFailsAfterSixDaysBecomesADeadLetter() {
        STEADY.answerWith(team.id(), (event, exchange) -> event.has("source") ? 200 : 500);
        JsonNode old =
                Json.of("id", team.id(), "type", "gatehouse.of.a.test", "data", Json.of("workspace_id", team.id()));
        List<String> keys = new ArrayList<>();
        // An event that the gateway reads only after its six days gets another hour. So each look publishes the event
        // again, for a new source and with more time left, until the gateway has read one in time.
        Callable<List<ConsumerRecord<String, byte[]>>> publishAndLook = () -> {
            String key = User.unique();
            keys.add(key);
            Duration age = Duration.ofDays(6).minusSeconds(keys.size());
            Events.publishAt(Instant.now().minus(age), "workspaces", key, old.toString());
            return keys.stream().map(Events::deadLetters).flatMap(List::stream).toList();
        };
        try {
            ConsumerRecord<String, byte[]> letter = await().atMost(Stack.PATIENCE)
                    .pollInterval(Duration.ofSeconds(1))
                    .until(publishAndLook, letters -> !letters.isEmpty())
                    .get(0);
            assertThat(new String(
                            letter.headers().lastHeader("dead-letter-reason").value(), UTF_8))
                    .contains("steady", "144 hours", "500");
        } finally {
            STEADY.answerWith(team.id(), (event, exchange) -> 200);
        }
    }

    @Test
    void aRedirectIsNotFollowedAndRetryAfterIsHeeded() {
        Iterator<Integer> statuses = List.of(307, 429, 200, 200).iterator();
        TROUBLED.answerWith(team.id(), (event, exchange) -> {
            exchange.getResponseHeaders().add("Location", FILTERED.url());
            exchange.getResponseHeaders().add("Retry-After", "2");
            return statuses.next();
        });

        assertTookBans(ban(2));

        List<Receiver.Post> posts = TROUBLED.posts(team.id());
        assertThat(posts.get(2).at()).isAfterOrEqualTo(posts.get(0).at().plusSeconds(4));
        assertThat(posts.get(2).headers().firstValue("webhook-timestamp"))
                .isNotEqualTo(posts.get(0).headers().firstValue("webhook-timestamp"));
        assertThat(FILTERED.posts(team.id())).noneMatch(post -> post.body().contains("ban.created"));
    }

    @Test
    void anEventThatIsRefusedFiveTimesBecomesADeadLetterAndTheRestGoOn() {
        TROUBLED.answerWith(
                team.id(), (event, exchange) -> event.get("sequence").asLong() == 2 ? 422 : 200);
        List<String> banned = ban(3);

        assertTookBans(List.of(banned.get(0), banned.get(2)));

        assertThat(users(TROUBLED.posts(team.id())))
                .filteredOn(banned.get(1)::equals)
                .hasSize(5);
        ConsumerRecord<String, byte[]> letter = await().atMost(Stack.PATIENCE)
                .until(() -> Events.deadLetters(team.id()), letters -> letters.size() == 1)
                .get(0);
        assertThat(new String(letter.value(), UTF_8))
                .isEqualTo(TROUBLED.posts(team.id()).get(1).body());
        assertThat(new String(letter.headers().lastHeader("dead-letter-reason").value(), UTF_8))
                .contains("troubled", "422");
    }

    @Test
    void whatWaitsForAnEndpointThatIsDownStaysInKafkaAndSurvivesAKillInMidDelivery() throws IOException {
        List<String> joined = Stream.concat(Stream.of(team.owner().id()), team.addMany(600).stream())
                .toList();
        Events.awaitData("workspaces", team.id(), "member.joined", joined.size());
        // By now the steady endpoint has had as many records as the late one could have read.
        STEADY.awaitTaken(team.id(), 2 * joined.size(), Receiver.SECRET);
        await().atMost(Stack.PATIENCE).until(() -> lateGauge("oldest_age_seconds") > 0);
        assertThat(lateGauge("buffered_events")).isBetween(1.0, 200.0);
        assertThat(lateGauge("missing_topics")).isZero();
        gateway.kill();

        CompletableFuture<Integer> cutOff = new CompletableFuture<>();
        LATE.answerWith(
                team.id(),
                (event, exchange) -> event.at("/data/user_id").asText().equals(joined.get(300)) ? cutOff.join() : 200);
        LATE.start();
        startGateway();
        await().atMost(Stack.PATIENCE).until(() -> users(LATE.posts(team.id())).contains(joined.get(300)));
        gateway.kill();
        LATE.answerWith(team.id(), (event, exchange) -> 200);
        cutOff.complete(500);
        startGateway();

        assertThat(Json.each(LATE.awaitTaken(team.id(), joined.size(), Receiver.SECRET), "data/user_id"))
                .isEqualTo(joined);
        assertThat(users(LATE.posts(team.id())))
                .filteredOn(team.owner().id()::equals)
                .as("what was committed is not sent again")
                .hasSize(1);
    }

    @Test
    void aBadSettingStopsTheGatewayWithOneSentence() {
        Shell.Result result = Shell.run(
                Stack.CHECKOUT,
                Map.of("GATEHOUSE_WEBHOOKS_CHAT_URL", STEADY.url()),
                Shell.JAVA,
                "-jar",
                "gateway/target/quarkus-app/quarkus-run.jar");

        assertThat(result.status()).isNotZero();
        assertThat(result.output().strip()).hasLineCount(1).contains("GATEHOUSE_WEBHOOKS_CHAT_SECRET must be whsec_");
    }

    private List<String> ban(int count) {
        List<String> users = team.addMany(count);
        users.forEach(user -> team.ban(new User(user, "")));
        return users;
    }

    private void assertTookBans(List<String> users) {
        assertThat(Json.each(TROUBLED.awaitTaken(team.id(), users.size(), Receiver.SECRET), "data/user_id"))
                .isEqualTo(users);
    }

    private static List<String> users(List<Receiver.Post> posts) {
        return Json.each(posts.stream().map(Receiver.Post::event).toList(), "data/user_id");
    }

    private static Map<String, List<JsonNode>> bySource(List<JsonNode> events) {
        return events.stream()
                .collect(Collectors.groupingBy(event -> event.get("source").asText()));
    }

    private static double lateGauge(String name) {
        return metric(name + "\\{endpoint=\"late-");
    }

    private static double metric(String start) {
        return Client.send("http://127.0.0.1:" + MANAGEMENT_PORT + "/q/metrics", "", null)
                .join()
                .body()
                .lines()
                .filter(line -> line.matches("gatehouse_webhook_" + start + ".*"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private static void declare(String name, Receiver receiver, String secret, String events) {
        Map.of("URL", receiver.url(), "SECRET", secret, "EVENTS", events)
                .forEach((part, value) -> SETTINGS.put("GATEHOUSE_WEBHOOKS_" + name + "_" + part, value));
    }

    private static void startGateway() {
        gateway = new Replica("gateway", SETTINGS);
        gateway.awaitStarted();
    }
}
