package dev.gatehouse.system.fault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Http2;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Test;

/** Checks that one caller cannot use up the gateway's resources that other callers need. */
class SharesIT {
    private static final int AT_ONCE_FOR_ONE_USER = 4;
    private static final int DOWNLOADS_IN_ALL = 32;
    private static final int PARTITIONS = 6;
    private static final String TOO_MANY = "too_many_connections";

    private final Stack stack = Stack.shared();
    private final String gateway = stack.gateway(0);
    private final Team team = Team.create();
    private final User alice = team.owner();

    /** A proxy in front of the gateway puts many users' requests on one connection. */
    @Test
    @SideBySide
    void aRefusedRequestThatIsCancelledOrNeverEndsCostsOnlyItsOwnStream() throws IOException {
        try (Http2 connection = new Http2(gateway)) {
            Http2.Call neighbour = connection.get(alice, team.path("events")).awaitText(": open");
            connection
                    .postUnfinished("/workspaces/create", "{")
                    .awaitText("missing_token")
                    .cancel();
            Http2.Call endless =
                    connection.postUnfinished("/workspaces/create", "{").awaitText("missing_token");

            connection.readUntil("the reset of the endless request", endless::isReset);

            team.set("show_join_leave_messages", false);
            neighbour.awaitText("workspace.updated");
            connection.get(alice, team.path()).awaitText(team.name());
        }
    }

    @Test
    void pausedDownloadsAreLimitedForEachUserAndInAllAndHoldUpNoBan() throws IOException {
        List<String> banned = banWithLongReasons(1000);
        String export = team.path("moderation-log/export?action=ban_user");
        User latecomer = team.join("admin");

        try (Http2 connection = new Http2(gateway)) {
            Http2.Call first = pauseDownloads(connection, alice, export).get(0);
            assertThat(get(alice, export).status()).isEqualTo(429);
            for (int held = AT_ONCE_FOR_ONE_USER; held < DOWNLOADS_IN_ALL; held += AT_ONCE_FOR_ONE_USER) {
                pauseDownloads(connection, team.join("admin"), export);
            }
            get(latecomer, export).is("503 unavailable").says("too many requests at once");

            assertThat(get(alice, export + "&target_id=" + banned.get(0)).text())
                    .hasLineCount(2);
            post(team.path("bans/create"), team.join("member").asTarget());
            assertThat(first.resume().awaitEnd().body()).hasLineCount(1 + banned.size());
            await().atMost(Stack.PATIENCE).until(() -> get(alice, export).status() == 200);
        }
    }

    /** Each answer is too short to be a download, so the gateway holds it whole. */
    @Test
    void aUserWhoLeavesAnswersUnreadIsRefusedUntilTheyAreGone() throws IOException {
        banWithLongReasons(150);
        User other = team.join("admin");

        try (Http2 connection = new Http2(gateway)) {
            // About 15 MB, if all are served.
            for (int i = 0; i < 90; i++) {
                Http2.Call call = connection.get(alice, team.path("moderation-log/export"));
                connection.readUntil(
                        "the start of an answer", () -> !call.body().isEmpty());
            }

            assertThat(get(alice, team.path()).outcome()).isEqualTo("429 " + TOO_MANY);
            get(other, team.path()).ok();
        }
        await().atMost(Stack.PATIENCE).until(() -> get(alice, team.path()).status() == 200);
    }

    @Test
    void stalledUploadsAreLimitedForEachUserAndHoldUpNobodyElses() throws IOException {
        User other = team.join("admin");
        try (Http2 connection = new Http2(gateway)) {
            List<Http2.Call> uploads = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                uploads.add(connection.postUnfinished(
                        team.path("icon"),
                        "--part\r\n",
                        "authorization",
                        "Bearer " + alice.token(),
                        "content-type",
                        "multipart/form-data; boundary=part"));
            }

            connection.readUntil(
                    "the refusal of all uploads but four",
                    () -> uploads.stream().filter(upload -> !upload.isEnded()).count() == AT_ONCE_FOR_ONE_USER);

            assertThat(uploads)
                    .filteredOn(Http2.Call::isEnded)
                    .allSatisfy(upload -> assertThat(upload.body()).contains(TOO_MANY));
            upload(alice).is("429 " + TOO_MANY);
            upload(other).ok();
        }
        await().atMost(Stack.PATIENCE).until(() -> upload(alice).status() == 200);
    }

    /**
     * The gateway is frozen while the events are made, so it gets them together, with the quiet workspace's last. Both
     * streams share a connection, whose frames show the order of delivery.
     */
    @Test
    void aBurstOfLiveEventsInOneWorkspaceLetsAnothersGoFirst() throws IOException {
        Team quiet = Stream.generate(() -> Team.ownedBy(alice))
                .filter(other -> partitionOf(other) == partitionOf(team))
                .findFirst()
                .orElseThrow();
        User backEnd = team.add(User.platformService().known(), "member");
        for (int i = 1; i < 100; i++) {
            post(team.path("channels/create"), Json.of("name", "room " + i, "is_default", true));
        }
        List<JsonNode> joiners = Stream.<JsonNode>generate(() -> Json.of("user_id", User.unique()))
                .limit(4)
                .toList();
        String joined = "event: gatehouse.channel.member_joined";

        try (Http2 connection = new Http2(gateway);
                Http2 audience = new Http2(gateway)) {
            // The more listeners a workspace has, the fewer of its channels fit in one delivery round.
            for (int i = 0; i < 99; i++) {
                audience.get(backEnd, team.path("events")).awaitText(": open");
            }
            Http2.Call busy =
                    connection.get(alice, team.path("events")).resume().awaitText(": open");
            Http2.Call waiting = connection.get(alice, quiet.path("events")).awaitText(": open");
            whileGatewayIsFrozen(() -> {
                // The first event answers the fetch that the gateway has left open at the broker.
                change(quiet, "update", Json.of("name", User.unique()));
                change(team, "members/add", Json.of("members", joiners));
                change(quiet, "channels/create", Json.of("name", "after the burst"));
            });

            waiting.awaitText("after the burst");

            assertThat(busy.body().lines().filter(joined::equals).count()).isLessThan(300);
            connection.readUntil(
                    "the whole burst",
                    () -> busy.body().lines().filter(joined::equals).count() == 400);
        }
    }

    private List<String> banWithLongReasons(int count) {
        List<String> users = Stream.generate(User::unique).limit(count).toList();
        post(
                team.path("bans/bulk-create"),
                Json.of("user_ids", users, "allow_non_member", true, "reason", "x".repeat(500)));
        return users;
    }

    private static List<Http2.Call> pauseDownloads(Http2 connection, User user, String export) throws IOException {
        List<Http2.Call> downloads = new ArrayList<>();
        for (int i = 0; i < AT_ONCE_FOR_ONE_USER; i++) {
            downloads.add(connection.get(user, export).awaitText("ban_user"));
        }
        return downloads;
    }

    private void whileGatewayIsFrozen(Runnable action) {
        long pid = stack.processes("gateway").get(0).get("pid").asLong();
        Shell.signal("STOP", pid);
        try {
            action.run();
        } finally {
            Shell.signal("CONT", pid);
        }
    }

    /** Makes a change through the second gateway, and returns once Kafka has the events. */
    private void change(Team workspace, String route, JsonNode body) {
        Client.Answer answer = Client.send(stack.gateway(1) + workspace.path(route), Team.ROOT.token(), body)
                .join();
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
        await().atMost(Stack.PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> stack.count("workspace", "outbox WHERE record_key = ?", workspace.id()) == 0);
    }

    private static int partitionOf(Team workspace) {
        return Utils.toPositive(Utils.murmur2(workspace.id().getBytes(UTF_8))) % PARTITIONS;
    }

    private void post(String path, JsonNode body) {
        Client.Answer answer = Client.send(gateway + path, alice.token(), body).join();
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
    }

    private Reply get(User user, String path) {
        return Api.send(user.request().baseUri(gateway), "GET", path);
    }

    private Reply upload(User user) {
        byte[] icon = Images.encode(Images.quarters(8, 8, false), "png");
        return Api.send(user.request().baseUri(gateway).multiPart("file", "icon.png", icon), "POST", team.path("icon"));
    }
}
