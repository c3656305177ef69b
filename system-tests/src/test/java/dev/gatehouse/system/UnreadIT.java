package dev.gatehouse.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

@SideBySide
class UnreadIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");
    private final Channel general = team.general();

    @Test
    void countsAreOthersMessagesInOnesChannelsSinceJoining() {
        Channel later = team.channel(alice);
        Team quiet = Team.ownedBy(bob);
        report(posted(later, "before", alice, "mention_everyone", true));
        later.add(bob);

        report(
                posted(general, "1", alice),
                posted(general, "2", bob, "mention_everyone", true),
                posted(later, "3", alice, "mentions", List.of(bob.id(), "carol")),
                posted(general, "4", alice, "mention_everyone", true),
                posted(general, "5", alice, "mentions", List.of("carol")),
                posted(general, "1", alice));
        report(posted(general, "4", alice));

        assertThat(bob.get("/workspaces/notifications").ok().get("workspaces"))
                .containsExactly(
                        Json.of("workspace_id", team.id(), "unread_count", 4, "notification_count", 2),
                        Json.of("workspace_id", quiet.id(), "unread_count", 0, "notification_count", 0));
        assertThat(counts(alice)).isEqualTo("1 1");
        bob.post(later.path("leave")).ok();
        report(deleted("4"));
        assertThat(counts(bob)).isEqualTo("2 0");
    }

    @Test
    void aMarkGoesByArrivalAndNeverMovesBack() {
        report(posted(general, "z", alice), posted(general, 7, alice), posted(general, "a", alice));

        bob.post(general.path("mark-read"), Json.of("message_id", "7")).ok();
        report(read("z"));
        assertThat(counts(bob)).isEqualTo("1 0");

        bob.post(general.path("mark-read")).ok();
        report(posted(general, "z", alice));
        assertThat(counts(bob)).isEqualTo("0 0");
        report(posted(general, "next", alice));
        assertThat(counts(bob)).isEqualTo("1 0");
    }

    @Test
    void aMarkOrDeleteThatComesEarlyWaitsForItsMessage() {
        report(read("2"), deleted("2"), deleted("3"));
        report(posted(general, "1", alice));
        assertThat(counts(bob)).isEqualTo("1 0");

        report(posted(general, "2", alice), posted(general, "3", alice), posted(general, "4", alice));

        assertThat(counts(bob)).isEqualTo("1 0");
        bob.post(general.path("mark-read"), Json.of("message_id", "4")).ok();
        assertThat(counts(bob)).isEqualTo("0 0");
    }

    @Test
    void aMarkFromOutsideTheChannelIsDropped() {
        bob.post(general.path("leave")).ok();
        report(read("1"));
        bob.post(general.path("join")).ok();

        report(posted(general, "1", alice));

        assertThat(counts(bob)).isEqualTo("1 0");
    }

    @Test
    @Alone
    void aChannelCountsUpToAThousandAndKeepsItsMentions() {
        report(posted(general, "first", alice, "mentions", List.of(bob.id())));
        report(IntStream.range(0, 1000).mapToObj(i -> posted(general, i, alice)).toArray(JsonNode[]::new));
        report(posted(general, "last", alice, "mentions", List.of(bob.id())));

        assertThat(counts(bob)).isEqualTo("1000 2");
    }

    @Test
    void hiddenAuthorsAreListedAndDoNotCount() {
        User spammer = team.join("member");
        User rude = team.join("member");
        report(
                posted(general, "1", spammer),
                posted(general, "2", rude),
                posted(general, "3", alice, "mention_everyone", true));

        team.ban(spammer, "hide_messages", true);
        team.ban(rude);
        bob.post(team.path("blocks/create"), alice.asTarget()).ok();

        awaitCounts("1 0");
        assertThat(hidden(bob, "")).containsExactly(alice.id(), spammer.id());
        assertThat(hidden(Team.BACKEND, "?viewer_id=" + bob.id())).containsExactly(alice.id(), spammer.id());
        assertThat(hidden(Team.BACKEND, "")).containsExactly(spammer.id());
        assertThat(hidden(alice, "")).containsExactly(spammer.id());
        alice.get(team.path("hidden-users?viewer_id=" + bob.id())).is("403 insufficient_role");
        Team.ROOT.get(team.path("hidden-users?viewer_id=" + bob.id())).is("403 insufficient_role");
        Team.BACKEND.get(team.path("hidden-users?viewer_id=" + "x".repeat(256))).isInvalid("viewer_id");

        team.unban(spammer);
        bob.post(team.path("blocks/remove"), alice.asTarget()).ok();
        awaitCounts("3 1");
        assertThat(hidden(bob, "")).isEmpty();
    }

    @Test
    void aPageOfAuthorsIsCutToThoseHiddenFromTheViewer() {
        User spammer = team.join("member");
        User rude = team.join("member");
        team.ban(spammer, "hide_messages", true);
        team.ban(rude);
        team.ban(team.join("member"), "hide_messages", true);
        bob.post(team.path("blocks/create"), alice.asTarget()).ok();
        List<String> authors = List.of(spammer.id(), rude.id(), alice.id(), spammer.id(), "nobody");
        String path = general.path("hidden-users");
        ObjectNode asBob = Json.of("author_ids", authors, "viewer_id", bob.id());

        assertThat(ids(bob.post(path, Json.of("author_ids", authors)).ok()))
                .containsExactlyInAnyOrder(alice.id(), spammer.id());
        assertThat(ids(Team.BACKEND.post(path, asBob).ok())).containsExactlyInAnyOrder(alice.id(), spammer.id());
        assertThat(ids(alice.post(path, Json.of("author_ids", authors)).ok())).containsExactly(spammer.id());
        assertThat(ids(bob.post(path, Json.of("author_ids", List.of())).ok())).isEmpty();
        alice.post(path, asBob).is("403 insufficient_role");
        Team.ROOT.post(path, asBob).is("403 insufficient_role");
        bob.post(path, Json.of()).isInvalid("author_ids");
        bob.post(path, Json.of("author_ids", Collections.nCopies(1001, "x"))).isInvalid("author_ids");
        bob.post(team.channel(alice, "type", "private").path("hidden-users"), asBob)
                .is("404 channel_not_found");
        team.unban(spammer);
        assertThat(ids(bob.post(path, asBob).ok())).containsExactly(alice.id());
    }

    @Test
    void theWholeHiddenListIsSentAgainOnlyOnceItHasChanged() {
        String path = team.path("hidden-users");
        String tag = bob.get(path).response().header("ETag");

        assertThat(Api.send(bob.request().header("If-None-Match", "\"other\", W/" + tag), "GET", path)
                        .status())
                .isEqualTo(304);
        bob.post(team.path("blocks/create"), alice.asTarget()).ok();
        assertThat(ids(Api.send(bob.request().header("If-None-Match", tag), "GET", path)
                        .ok()))
                .containsExactly(alice.id());
    }

    @Test
    @Alone
    void reportsThatArriveTogetherEachGetTheirOwnAnswer() {
        Channel gone = new Channel(team, "gone");
        List<Reply> replies = Api.atOnce(IntStream.range(0, 24)
                .<Supplier<Reply>>mapToObj(i -> () -> Team.BACKEND.post(
                        "/activity",
                        Json.of(
                                "events",
                                List.of(
                                        posted(general, "a" + i, alice),
                                        posted(i % 3 == 0 ? gone : general, "b" + i, alice)))))
                .toList());

        for (int i = 0; i < replies.size(); i++) {
            assertThat(Json.each(replies.get(i).ok().get("skipped"), "index"))
                    .isEqualTo(i % 3 == 0 ? List.of("1") : List.of());
        }
        assertThat(counts(bob)).isEqualTo("40 0");
    }

    @Test
    void kafkaCarriesReportsTooAndAnUnreadableOneHoldsNothingUp() {
        String noAuthor = cloudEvent(posted(general, "bad", alice).without("author_id"));
        String notJson = "{" + User.unique();

        for (String record : List.of(
                cloudEvent(posted(general, "1", alice)),
                notJson,
                cloudEvent(read("1")),
                noAuthor,
                cloudEvent(posted(general, "2", alice)),
                cloudEvent(posted(general, "2", alice)),
                cloudEvent(posted(new Channel(team, "gone"), "1", alice)))) {
            Events.publish("chat-activity", general.id(), record);
        }
        Events.publish(
                "chat-activity",
                general.id(),
                posted(general, "3", alice, "mention_everyone", true)
                        .without("type")
                        .toString(),
                "ce_type",
                "gatehouse.message.posted");

        awaitCounts("2 1");
        await().atMost(Stack.PATIENCE)
                .untilAsserted(() -> assertThat(Events.records("dead-letters").stream()
                                .filter(record -> general.id().equals(record.key()))
                                .map(record -> record.value()))
                        .containsExactly(notJson, noAuthor));
    }

    @Test
    void aLargeBinaryRecordHoldsNothingUpAndItsDeadLetterKeepsItsFirstBytes() {
        byte[] binary = new byte[700_000];
        new Random(1).nextBytes(binary);

        Events.publish("chat-activity", general.id(), binary);
        Events.publish("chat-activity", general.id(), cloudEvent(posted(general, "1", alice)));

        awaitCounts("1 0");
        ConsumerRecord<String, byte[]> letter = await().atMost(Stack.PATIENCE)
                .until(() -> Events.deadLetters(general.id()), letters -> !letters.isEmpty())
                .get(0);
        assertThat(Arrays.mismatch(letter.value(), binary)).isEqualTo(512 * 1024);
        assertThat(letter.value().length).isEqualTo(512 * 1024);
        assertThat(Stream.of("size", "topic", "reason")
                        .map(name -> letter.headers().lastHeader("dead-letter-" + name))
                        .map(header -> new String(header.value(), UTF_8)))
                .containsExactly("700000", "gatehouse.chat-activity", "The record is not JSON");
    }

    @Test
    void aReportInAnAbortedTransactionIsNotCounted() {
        Events.publishAndAbort("chat-activity", general.id(), cloudEvent(posted(general, "aborted", alice)));
        Events.publish(
                "chat-activity", general.id(), cloudEvent(posted(general, "sent", alice, "mention_everyone", true)));

        // The mention shows that the consumer is past both.
        assertThat(await().atMost(Stack.PATIENCE).until(() -> counts(bob), counts -> counts.endsWith(" 1")))
                .isEqualTo("1 1");
    }

    @Test
    void onlyABackEndReportsAndABadReportChangesNothing() {
        JsonNode good = posted(general, "1", alice);
        Team.ROOT.post("/activity", Json.of("events", List.of(good))).is("403 insufficient_role");
        Team.BACKEND
                .post("/activity", Json.of("events", List.of(good, read("1").without("user_id"))))
                .isInvalid("events[1].user_id");
        Team.BACKEND
                .post("/activity", Json.of("events", List.of(good, read("1").put("type", "typing"))))
                .isInvalid("events[1].type");
        bob.post(general.path("mark-read"), Json.of("message_id", "")).isInvalid("message_id");
        assertThat(counts(bob)).isEqualTo("0 0");

        assertThat(report(posted(new Channel(team, "gone"), "1", alice), good).get("skipped"))
                .containsExactly(Json.of("index", 0, "reason", "channel_not_found"));
        assertThat(counts(bob)).isEqualTo("1 0");
    }

    @Test
    void oldActivityIsPruned() throws SQLException {
        report(posted(general, "old", alice), posted(general, "new", alice));

        try (Connection database = Stack.shared().database("workspace")) {
            database.createStatement()
                    .execute(
                            "UPDATE message SET created_at = now() - CASE message_id WHEN 'old' THEN interval '91 days' ELSE interval '89 days' END WHERE channel_id = '"
                                    + general.id() + "'");
        }

        awaitCounts("1 0");
    }

    private static JsonNode report(JsonNode... events) {
        return Team.BACKEND
                .post("/activity", Json.of("events", List.of(events)))
                .ok();
    }

    private static ObjectNode posted(Channel channel, Object message, User author, Object... more) {
        return Json.of(
                        "type",
                        "message.posted",
                        "channel_id",
                        channel.id(),
                        "message_id",
                        message,
                        "author_id",
                        author.id())
                .setAll(Json.of(more));
    }

    private ObjectNode deleted(String message) {
        return Json.of("type", "message.deleted", "channel_id", general.id(), "message_id", message);
    }

    private ObjectNode read(String message) {
        return bob.asTarget("type", "channel.read", "channel_id", general.id(), "message_id", message);
    }

    private static String cloudEvent(ObjectNode report) {
        String type = "gatehouse." + report.remove("type").asText();
        return Json.of("specversion", "1.0", "id", User.unique(), "source", "/chat", "type", type, "data", report)
                .toString();
    }

    /** The unread count and the mentions. */
    private static String counts(User user) {
        JsonNode first = user.get("/workspaces/notifications").ok().at("/workspaces/0");
        return first.get("unread_count") + " " + first.get("notification_count");
    }

    private void awaitCounts(String expected) {
        await().atMost(Stack.PATIENCE)
                .untilAsserted(() -> assertThat(counts(bob)).isEqualTo(expected));
    }

    private List<String> hidden(User asker, String query) {
        return ids(asker.get(team.path("hidden-users" + query)).ok());
    }

    private static List<String> ids(JsonNode answer) {
        return answer.get("user_ids").valueStream().map(JsonNode::asText).toList();
    }
}
