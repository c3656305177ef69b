package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reader who is far behind is counted from summaries. The result must be the same as counting one by one. */
class UnreadBacklogIT {
    private static final int CAP = 1000;

    private final Team team = Team.create();
    private final User reader = team.join("member");
    private final Channel general = team.general();
    private final List<String> others = team.addMany(30);
    private final Random random = new Random(1);

    private final List<Message> messages = new ArrayList<>();
    private final Set<Integer> deleted = new HashSet<>();
    private final Set<String> hidden = new HashSet<>();
    private int lastRead = -1;

    private record Message(int id, String author, List<String> mentions, boolean everyone) {}

    /** The number of hidden authors decides which of two ways a summary is read. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 20})
    void countsFollowPostsDeletionsMarksBansAndBlocks(int banned) throws SQLException {
        post(1000);
        post(600);
        assertThat(summaries()).isEqualTo(1600 / 128);
        assertThat(counts()).isEqualTo(expected()).startsWith(CAP + " ");

        for (String author : others.subList(0, banned)) {
            team.ban(new User(author, ""), "hide_messages", true);
            hidden.add(author);
        }
        for (int round = 0; round < 12; round++) {
            assertThat(counts()).isEqualTo(expected());
            delete(random.ints(40, 0, messages.size()).boxed().toList());
            post(1 + random.nextInt(90));
            assertThat(counts()).isEqualTo(expected());
            markRead(Math.min(lastRead + 100 + random.nextInt(150), messages.size() - 1));
        }

        post(500);
        reader.post(team.path("blocks/create"), Json.of("user_id", others.get(29)))
                .ok();
        hidden.add(others.get(29));
        await().atMost(Stack.PATIENCE).untilAsserted(() -> assertThat(counts()).isEqualTo(expected()));
    }

    @Test
    @SideBySide
    void prunedMessagesLeaveTheirSummariesAndTheCount() throws SQLException {
        post(200);
        String age = " = now() - interval '91 days' WHERE channel_id = '" + general.id() + "'";
        post(300);
        Stack.shared()
                .execute(
                        "workspace",
                        "UPDATE message_summary SET oldest_at" + age
                                + " AND first_position <= (SELECT position FROM message WHERE channel_id = '"
                                + general.id() + "' AND message_id = '199')",
                        "UPDATE message SET created_at" + age + " AND message_id::int < 200");
        IntStream.range(0, 200).forEach(deleted::add);

        await().atMost(Stack.PATIENCE).untilAsserted(() -> assertThat(counts()).isEqualTo(expected()));
        assertThat(summaries()).isEqualTo(1);
    }

    /** A turn takes 50 channels, so these need two, and one of them spans both workspaces. */
    @Test
    void eachWorkspaceGetsItsOwnCountsAcrossTurns() {
        Team other = Team.create();
        other.add(reader, "member");
        postInNewChannels(team, 30, 25);
        postInNewChannels(other, 31, 21);

        assertThat(reader.get("/workspaces/notifications").ok().get("workspaces"))
                .map(one -> one.get("workspace_id").asText() + " " + one.get("unread_count") + " "
                        + one.get("notification_count"))
                .containsExactly(team.id() + " " + 30 * 25 + " 30", other.id() + " " + 31 * 21 + " 31");
    }

    /** The first message in each channel mentions the reader. */
    private void postInNewChannels(Team workspace, int channels, int each) {
        for (int i = 0; i < channels; i++) {
            Channel channel = workspace.channel(workspace.owner());
            channel.add(reader);
            report(IntStream.range(0, each)
                    .mapToObj(id -> Json.of(
                            "type",
                            "message.posted",
                            "channel_id",
                            channel.id(),
                            "message_id",
                            id,
                            "author_id",
                            workspace.owner().id(),
                            "mentions",
                            List.of(id == 0 ? reader.id() : "someone-else")))
                    .toList());
        }
    }

    private void post(int count) {
        List<Message> posts = IntStream.range(messages.size(), messages.size() + count)
                .mapToObj(id -> new Message(
                        id,
                        anyone(),
                        Stream.generate(this::anyone).limit(random.nextInt(3)).toList(),
                        random.nextInt(25) == 0))
                .toList();
        messages.addAll(posts);
        report(posts.stream()
                .map(message -> Json.of(
                        "type",
                        "message.posted",
                        "channel_id",
                        general.id(),
                        "message_id",
                        message.id(),
                        "author_id",
                        message.author(),
                        "mentions",
                        message.mentions(),
                        "mention_everyone",
                        message.everyone()))
                .toList());
    }

    private void delete(List<Integer> ids) {
        deleted.addAll(ids);
        report(ids.stream()
                .map(id -> Json.of("type", "message.deleted", "channel_id", general.id(), "message_id", id))
                .toList());
    }

    private void markRead(int id) {
        lastRead = id;
        reader.post(general.path("mark-read"), Json.of("message_id", id)).ok();
    }

    private static void report(List<? extends JsonNode> events) {
        Team.BACKEND.post("/activity", Json.of("events", events)).ok();
    }

    private String anyone() {
        return random.nextInt(15) == 0 ? reader.id() : others.get(random.nextInt(others.size()));
    }

    private long summaries() throws SQLException {
        return Stack.shared().count("workspace", "message_summary WHERE channel_id = ?", general.id());
    }

    private String expected() {
        List<Message> unread = messages.stream()
                .filter(message -> message.id() > lastRead && !deleted.contains(message.id()))
                .filter(message -> !message.author().equals(reader.id()) && !hidden.contains(message.author()))
                .toList();
        long mentions = unread.stream()
                .filter(message -> message.everyone() || message.mentions().contains(reader.id()))
                .count();
        return Math.min(unread.size(), CAP) + " " + Math.min(mentions, CAP);
    }

    private String counts() {
        JsonNode first = reader.get("/workspaces/notifications").ok().at("/workspaces/0");
        return first.get("unread_count") + " " + first.get("notification_count");
    }
}
