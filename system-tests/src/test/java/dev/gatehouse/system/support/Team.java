package dev.gatehouse.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A fresh workspace, and shorthand for setting it up and looking into it. */
public record Team(String id, String name, User owner) {
    public static final List<String> ROLES = List.of("owner", "admin", "member", "guest");
    public static final User BACKEND = User.platformService();
    public static final User ROOT = User.platformAdmin();

    public static Team create() {
        return ownedBy(User.named("Alice"));
    }

    public static Team ownedBy(User owner) {
        String name = "Team " + User.unique();
        JsonNode created =
                owner.post("/workspaces/create", Json.of("name", name)).ok();
        return new Team(created.at("/workspace/id").asText(), name, owner);
    }

    public String path() {
        return "/workspaces/" + id;
    }

    public String path(String route) {
        return path() + "/" + route;
    }

    /** A new user with that role, or with none for {@code outsider} and {@code platform-admin}. */
    public User join(String role) {
        return switch (role) {
            case "outsider" -> User.named("Olga").known();
            case "platform-admin" -> User.platformAdmin().known();
            default -> add(User.named("Bob").known(), role);
        };
    }

    public User add(User user, String role) {
        JsonNode result = BACKEND.post(path("members/add"), Json.of("members", List.of(user.asTarget("role", role))))
                .ok();
        assertThat(result.get("added")).hasSize(1);
        return user;
    }

    /** Adds users who have no token, and returns their ids. */
    public List<String> addMany(int count) {
        String prefix = User.unique();
        List<String> ids =
                IntStream.range(0, count).mapToObj(i -> prefix + "-" + i).toList();
        BACKEND.post(
                        path("members/add"),
                        Json.of(
                                "members",
                                ids.stream()
                                        .map(user -> Json.of("user_id", user))
                                        .toList()))
                .ok();
        return ids;
    }

    public JsonNode invite(Object... options) {
        return owner.post(path("invites/create"), Json.of(options)).ok().get("invite");
    }

    public JsonNode ban(User user, Object... options) {
        return owner.post(path("bans/create"), user.asTarget(options)).ok().get("ban");
    }

    public void timeOut(User user, int seconds) {
        owner.post(path("timeouts/create"), user.asTarget("duration_seconds", seconds))
                .ok();
    }

    /** Reports the subject, and returns the report. {@code more} alternates the names and values of further fields. */
    public JsonNode report(User reporter, User subject, Object... more) {
        return reporter.post(
                        path("reports/create"),
                        subject.asTarget("category", "spam").setAll(Json.of(more)))
                .ok()
                .get("report");
    }

    /** Has the chat server's filter report the subject, and returns the id of their case. */
    public String openCase(User subject) {
        report(BACKEND, subject);
        return caseAbout(subject).get("id").asText();
    }

    public JsonNode caseAbout(User subject) {
        return cases(ROOT).stream()
                .filter(found -> found.get("user_id").asText().equals(subject.id()))
                .findFirst()
                .orElseThrow();
    }

    public List<JsonNode> cases(User reader, Object... filters) {
        return reader.walk(path("cases/list"), "cases", Json.of(filters));
    }

    public Channel general() {
        return new Channel(
                this, ROOT.post(path("channels/list")).ok().at("/channels/0/id").asText());
    }

    public Channel channel(User creator, Object... fields) {
        JsonNode body = Json.of("name", "room").setAll(Json.of(fields));
        return new Channel(
                this,
                creator.post(path("channels/create"), body)
                        .ok()
                        .at("/channel/id")
                        .asText());
    }

    public void unban(User user) {
        owner.post(path("bans/remove"), user.asTarget()).ok();
    }

    public void setRole(User user, String role) {
        owner.post(path("members/update-role"), user.asTarget("role", role)).ok();
    }

    public void set(String setting, Object value) {
        owner.post(path("update"), Json.of("settings", Json.of(setting, value))).ok();
    }

    public void delete() {
        owner.post(path("delete"), Json.of("name", name)).ok();
    }

    public JsonNode members() {
        return ROOT.post(path("members/list")).ok().get("members");
    }

    public Optional<JsonNode> member(User user) {
        return members()
                .valueStream()
                .filter(member -> member.get("user_id").asText().equals(user.id()))
                .findFirst();
    }

    /** The role, {@code banned}, or {@code outsider}. */
    public String roleOf(User user) {
        return member(user)
                .map(member -> member.get("is_banned").asBoolean()
                        ? "banned"
                        : member.get("role").asText())
                .orElse("outsider");
    }

    public JsonNode bans() {
        return ROOT.post(path("bans/list")).ok().get("bans");
    }

    /** Waits until the newest import is no longer running, and returns it. */
    public JsonNode awaitImport() {
        return await().atMost(Stack.PATIENCE)
                .until(
                        this::newestImport,
                        found -> !found.get("status").asText().equals("running"));
    }

    public JsonNode newestImport() {
        return ROOT.post(path("bans/imports/list")).ok().at("/imports/0");
    }

    public long useCount(JsonNode invite) {
        return ROOT.walk(path("invites/list"), "invites", Json.of()).stream()
                .filter(listed -> listed.get("id").equals(invite.get("id")))
                .findFirst()
                .orElseThrow()
                .get("use_count")
                .asLong();
    }

    public List<JsonNode> log(Object... filters) {
        return ROOT.walk(
                path("moderation-log/list"), "entries", Json.of(filters).put("limit", 200));
    }

    /** Waits until the log has exactly that many such entries. */
    public List<JsonNode> awaitLog(String action, int count) {
        return await().atMost(Stack.PATIENCE).until(() -> log("action", action), entries -> entries.size() == count);
    }

    /** Waits until workspace-service's copy of the workspace's blocks has that many. */
    public static void awaitBlocks(String workspace, int count) {
        await().atMost(Stack.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() ->
                        Stack.shared().count("workspace", "block_copy WHERE blocked AND workspace_id = ?", workspace)
                                == count);
    }
}
