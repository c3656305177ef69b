package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A workspace with every kind of data that the first release keeps, written through the API. */
final class Community {
    /** The unread messages in the channel {@code general}. */
    static final int BACKLOG = 300;

    private static final int DAY = 86_400;

    private final Stack stack;
    private final Gateway gateway;
    private final String name;
    private final Map<String, Person> people = new HashMap<>();
    private final Person root;
    private final Person backend;
    private final Person owner;
    private final String id;
    private String iconUrl;
    private String openInvite;
    private int waits;

    private Community(Stack stack, Gateway gateway, String name) {
        this.stack = stack;
        this.gateway = gateway;
        this.name = name;
        root = Person.of(stack, name + "-root", "platform-admin");
        backend = Person.of(stack, name + "-backend", "platform-service");
        owner = person("owner");
        id = createWorkspace(name + " Ruderverein Zürich");
    }

    /** Fills a workspace, and returns once the Kafka consumers have caught up. Its users' ids start with the name. */
    static Community fill(Stack stack, Gateway gateway, String name) {
        Community community = new Community(stack, gateway, name);
        community.fillWorkspaces();
        community.fillMembers();
        community.fillInvites();
        community.fillChannels();
        community.fillSanctions();
        community.fillPlatformSanctions();
        community.fillBlocks();
        community.fillActivity();
        community.awaitConsumers();
        return community;
    }

    String name() {
        return name;
    }

    String id() {
        return id;
    }

    Person root() {
        return root;
    }

    Person backend() {
        return backend;
    }

    /** Returns the person who plays this part, always with the same token. */
    Person person(String part, String... roles) {
        return people.computeIfAbsent(part, unused -> Person.of(stack, name + "-" + part, roles));
    }

    String path(String route) {
        return "/workspaces/" + id + route;
    }

    /** The external id of the channel {@code lobby}, which is public, or {@code staff}, which is private. */
    String channel(String channel) {
        return name + "-" + channel;
    }

    String channelPath(String channel, String route) {
        return "/channels/" + channel(channel) + route;
    }

    String iconUrl() {
        return iconUrl;
    }

    String openInvite() {
        return openInvite;
    }

    private void fillWorkspaces() {
        JsonNode settings = Json.of("who_can_create_invites", "members", "show_join_leave_messages", false);
        asOwner("/update", Json.of("name", name + " Ruderclub Zürich", "settings", settings));
        byte[] icon = Images.encode(Images.quarters(16, 16, false), "png");
        gateway.upload(owner, path("/icon"), icon).ok();
        gateway.delete(owner, path("/icon")).ok();
        iconUrl =
                gateway.upload(owner, path("/icon"), icon).ok().get("icon_url").asText();

        String second = createWorkspace(name + " second");
        gateway.post(owner, "/workspaces/reorder", Json.of("workspace_ids", List.of(second, id)))
                .ok();
        JsonNode heir = Json.of("members", List.of(person("heir").asTarget()));
        gateway.post(backend, "/workspaces/" + second + "/members/add", heir).ok();
        gateway.post(
                        owner,
                        "/workspaces/" + second + "/transfer-ownership",
                        person("heir").asTarget())
                .ok();
        String deleted = createWorkspace(name + " deleted");
        gateway.post(owner, "/workspaces/" + deleted + "/delete", Json.of("name", name + " deleted"))
                .ok();
    }

    private void fillMembers() {
        List<ObjectNode> members = Stream.of(
                        "admin",
                        "member",
                        "guest",
                        "leaver",
                        "removed",
                        "banned",
                        "raider",
                        "forgiven",
                        "quiet",
                        "heckler",
                        "blocked",
                        "outlaw",
                        "suspended")
                .map(part -> person(part).asTarget("role", "member", "display_name", "Imported " + part))
                .toList();
        gateway.post(backend, path("/members/add"), Json.of("members", members)).ok();
        // A first request gives a person their token's profile. The others keep the imported name.
        for (String part : List.of("guest", "removed", "banned", "outlaw")) {
            gateway.get(person(part), "/workspaces").ok();
        }
        asOwner("/members/update-role", person("admin").asTarget("role", "admin"));
        asOwner("/members/update-role", person("guest").asTarget("role", "guest"));
        asOwner("/members/remove", person("removed").asTarget());
        gateway.post(person("leaver"), path("/leave")).ok();
        gateway.post(person("member"), path("/members/update-profile"), Json.of("display_name_override", "山田 🚣"))
                .ok();
    }

    private void fillInvites() {
        openInvite = invite("max_uses", 5, "expires_in_hours", 24).get("code").asText();
        gateway.post(person("invited"), "/invites/" + openInvite + "/accept").ok();
        JsonNode personal = invite("invited_email", person("friend").id() + "@example.com", "role", "admin");
        gateway.post(person("friend"), "/invites/" + personal.get("code").asText() + "/accept")
                .ok();
    }

    private void fillChannels() {
        createChannel("lobby", "public");
        createChannel("staff", "private");
        gateway.post(owner, channelPath("lobby", "/update"), Json.of("name", "front lobby"))
                .ok();
        for (String part : List.of("member", "heckler", "quiet")) {
            gateway.post(person(part), channelPath("lobby", "/join")).ok();
        }
        gateway.post(person("quiet"), channelPath("lobby", "/leave")).ok();
        for (String part : List.of("admin", "guest")) {
            gateway.post(
                            owner,
                            channelPath("staff", "/members/add"),
                            person(part).asTarget())
                    .ok();
        }
        gateway.post(
                        owner,
                        channelPath("staff", "/members/remove"),
                        person("guest").asTarget())
                .ok();
    }

    private void fillSanctions() {
        asOwner("/bans/create", person("banned").asTarget("reason", "=Adverts, \"again\"", "hide_messages", true));
        List<String> raiders = List.of(person("raider").id(), person("outsider").id());
        asOwner("/bans/bulk-create", Json.of("user_ids", raiders, "allow_non_member", true, "duration_hours", 24));
        asOwner("/bans/create", person("forgiven").asTarget());
        asOwner("/bans/remove", person("forgiven").asTarget());
        asOwner("/timeouts/create", person("quiet").asTarget("duration_seconds", DAY, "reason", "Cool down"));
        asOwner("/timeouts/create", person("guest").asTarget("duration_seconds", DAY));
        asOwner("/timeouts/remove", person("guest").asTarget());

        gateway.post(
                        owner,
                        channelPath("lobby", "/bans/create"),
                        person("heckler").asTarget("reason", "Off topic"))
                .ok();
        String room = "/blockStatus/room/" + channel("lobby") + "/";
        String chat = "/v1/portal/chats/" + channel("lobby");
        gateway.post(owner, room + person("leaver").id()).ok();
        gateway.post(owner, chat + "/ban", person("blocked").asTarget("duration", DAY))
                .ok();
        gateway.post(owner, room + person("invited").id()).ok();
        gateway.post(owner, chat + "/unban", person("invited").asTarget("reason", "A slip"))
                .ok();
    }

    private void fillPlatformSanctions() {
        onPlatform("outlaw", "/ban", Json.of("reason", "spam", "reason_detail", "Everywhere"));
        onPlatform("suspended", "/suspend", Json.of("reason", "harassment", "duration_hours", 72));
        onPlatform("forgiven", "/ban", Json.of("reason", "other", "reason_detail", "A slip"));
        onPlatform("forgiven", "/unban", Json.of());
    }

    private void fillBlocks() {
        Person member = person("member");
        gateway.post(member, path("/blocks/create"), person("guest").asTarget()).ok();
        gateway.post(member, path("/blocks/remove"), person("guest").asTarget()).ok();
        gateway.post(member, path("/blocks/create"), person("blocked").asTarget())
                .ok();
    }

    private void fillActivity() {
        List<JsonNode> events = List.of(
                posted("read", "owner"),
                posted("unread", "owner"),
                posted("hidden", "blocked"),
                posted("mention", "admin", person("member").id()),
                posted("deleted", "owner"),
                Json.of("type", "message.deleted", "channel_id", channel("lobby"), "message_id", "deleted"));
        gateway.post(backend, "/activity", Json.of("events", events)).ok();
        String general =
                asOwner("/channels/list", Json.of()).at("/channels/0/id").asText();
        List<ObjectNode> backlog = IntStream.range(0, BACKLOG)
                .mapToObj(n ->
                        posted("busy-" + n, n % 10 == 0 ? "blocked" : "owner").put("channel_id", general))
                .toList();
        gateway.post(backend, "/activity", Json.of("events", backlog)).ok();
        for (String message : List.of("read", "not posted yet")) {
            gateway.post(person("member"), channelPath("lobby", "/mark-read"), Json.of("message_id", message))
                    .ok();
        }
    }

    /** Waits for the consumers. Events are ordered within a topic and workspace, so waiting for the last is enough. */
    void awaitConsumers() {
        String last = "last" + ++waits;
        createChannel(last, "public");
        gateway.awaitLiveEvent(
                owner,
                path("/events"),
                () -> gateway.post(owner, channelPath(last, "/delete")).ok(),
                "gatehouse.channel.deleted");
        asOwner("/invites/revoke", Json.of("invite_id", invite("role", "guest").get("id")));
        for (String action : List.of("delete_channel", "revoke_invite")) {
            await().atMost(Stack.PATIENCE)
                    .untilAsserted(() -> assertThat(asOwner("/moderation-log/list", Json.of("action", action))
                                    .get("entries"))
                            .hasSize(waits));
        }
        await().atMost(Stack.PATIENCE)
                .until(() -> stack.count(
                                "workspace",
                                "block_copy WHERE blocked_id = ?",
                                person("blocked").id())
                        == 1);
    }

    private String createWorkspace(String workspace) {
        return gateway.post(owner, "/workspaces/create", Json.of("name", workspace))
                .ok()
                .at("/workspace/id")
                .asText();
    }

    private void createChannel(String channel, String type) {
        JsonNode body = Json.of("name", channel, "type", type, "external_id", channel(channel), "owner_id", owner.id());
        gateway.post(root, path("/channels/create"), body).ok();
    }

    private JsonNode invite(Object... terms) {
        return asOwner("/invites/create", Json.of(terms)).get("invite");
    }

    private ObjectNode posted(String message, String author, String... mentions) {
        return Json.of(
                "type", "message.posted",
                "channel_id", channel("lobby"),
                "message_id", message,
                "author_id", person(author).id(),
                "mentions", List.of(mentions));
    }

    private void onPlatform(String part, String action, JsonNode body) {
        gateway.post(root, "/v1/admin/users/" + person(part).id() + action, body)
                .ok();
    }

    JsonNode asOwner(String route, JsonNode body) {
        return gateway.post(owner, path(route), body).ok();
    }
}
