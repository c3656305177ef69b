package dev.gatehouse.system.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.Schema;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import dev.gatehouse.system.support.WireReply;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A workspace in which one route's request succeeds. The request is the document's example with real ids in it. Its
 * caller owns the workspace and holds both platform roles, so that no field is refused for lack of a right.
 */
final class Stage {
    static final String BOUNDARY = "part";
    static final String IMAGE = new String(Images.encode(Images.quarters(8, 8, false), "png"), ISO_8859_1);

    private static final int TARGETS_AT_ONCE = 8;
    private static final Set<String> USE_UP_THE_WORKSPACE = Set.of("deleteWorkspace", "leaveWorkspace");
    private static final Set<String> USE_UP_THE_CHANNEL = Set.of("deleteChannel", "leaveChannel");

    /** These routes need one of several optional fields, so the example's is kept. */
    private static final Map<String, String> NEED_ONE_OF_SEVERAL = Map.of(
            "createTimeout",
            "duration_seconds",
            "suspendFromPlatform",
            "duration_hours",
            "updateBan",
            "reason",
            "updateChannelBan",
            "reason",
            "updateTimeout",
            "reason");

    private final Operation operation;
    private final Wire wire;
    private final User caller = User.named("Alice", "groups", List.of("platform-admin", "platform-service"));
    private final Map<Credential, String> credentials = new HashMap<>();
    private final Deque<String> unusedTargets = new ArrayDeque<>();
    private final Map<String, String> query = new LinkedHashMap<>();
    /** The ids that the example stands for, by their fields. */
    private final Map<String, String> ids = new HashMap<>();

    private User appellant;
    private Scene scene;
    private String channel;
    private String target;
    private JsonNode invite;

    Stage(Operation operation, Wire wire) throws IOException {
        this.operation = operation;
        this.wire = wire;
        found();
        openChannel();
        invite = post(path("invites/create"), Json.of());
        prepare();
    }

    static String form(String disposition, String content) {
        return "--%s\r\nContent-Disposition: form-data; %s\r\n\r\n%s\r\n--%1$s--\r\n"
                .formatted(BOUNDARY, disposition, content);
    }

    String workspace() {
        return scene.team().id();
    }

    List<String> users() {
        return List.of(caller.id(), appellant == null ? target : appellant.id());
    }

    /** Restores what a successful request used up, so that the request can succeed again. */
    void renew() throws IOException {
        if (USE_UP_THE_WORKSPACE.contains(operation.id())) {
            found();
        } else if (USE_UP_THE_CHANNEL.contains(operation.id())) {
            openChannel();
        }
        prepare();
    }

    Request request() {
        return requestSigned(Credential.waysFor(operation).get(0));
    }

    Request requestSigned(List<Credential> way) {
        Map<String, String> headers = new LinkedHashMap<>();
        way.forEach(credential -> headers.put(
                credential.header(),
                credentials.computeIfAbsent(
                        credential, key -> key.valueFor(operation.id().equals("createAppeal") ? appellant : caller))));
        Request request = new Request(operation.method(), target(scene, query), headers, "");
        if (operation.takesFile()) {
            return request.withBody(operation.exampleFile());
        }
        if (operation.takesUpload()) {
            return withIcon(request, IMAGE);
        }
        return operation.takesJson() ? withJson(request, body()) : request;
    }

    Request requestWithPathValue(String name, String value) {
        return request().withTarget(target(scene.with(name, value), query));
    }

    Request requestWithQueryValue(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(query);
        changed.put(name, value);
        return request().withTarget(target(scene, changed));
    }

    /** Returns the example body without its optional values, one of which might rule out the field under test. */
    ObjectNode body() {
        Schema schema = Schema.ofBody(operation, "application/json");
        ObjectNode body = (ObjectNode) Json.parse(operation
                .example()
                .toString()
                .replace("\"bob\"", BadValues.quoted(target))
                .replace("\"carol\"", BadValues.quoted(User.unique())));
        body.properties()
                .removeIf(field -> field.getValue().isValueNode()
                        && !schema.requires(field.getKey())
                        && !field.getKey().equals(NEED_ONE_OF_SEVERAL.get(operation.id())));
        Map.of(
                        "user_id",
                        target,
                        "invite_id",
                        invite.at("/invite/id").asText(),
                        "name",
                        operation.id().equals("deleteWorkspace") ? scene.team().name() : User.unique())
                .forEach((field, value) -> {
                    if (body.has(field)) {
                        body.put(field, value);
                    }
                });
        ids.entrySet().stream().filter(id -> body.has(id.getKey())).forEach(id -> body.put(id.getKey(), id.getValue()));
        body.findParents("channel_id").forEach(parent -> ((ObjectNode) parent).put("channel_id", channel));
        body.findValues("resource").forEach(resource -> ((ObjectNode) resource).put("id", channel));
        return body;
    }

    private String target(Scene values, Map<String, String> parameters) {
        return values.path(operation)
                + parameters.entrySet().stream()
                        .map(parameter -> parameter.getKey() + "=" + parameter.getValue())
                        .collect(Collectors.joining("&", parameters.isEmpty() ? "" : "?", ""));
    }

    private void found() throws IOException {
        String name = "Team " + User.unique();
        String id = post("/workspaces/create", Json.of("name", name))
                .at("/workspace/id")
                .asText();
        scene = new Scene(new Team(id, name, caller), Map.of("wid", id));
        unusedTargets.clear();
    }

    private void openChannel() throws IOException {
        channel = post(path("channels/create"), Json.of("name", "room", "owner_id", caller.id()))
                .at("/channel/id")
                .asText();
    }

    /** Picks an unused member as the target, and creates whatever the route would remove, such as a ban. */
    private void prepare() throws IOException {
        if (target == null || namesAUser() || USE_UP_THE_WORKSPACE.contains(operation.id())) {
            target = nextTarget();
        }
        scene = Scene.of(scene.team(), channel, invite.at("/invite/code").asText(), target);
        ObjectNode named = Json.of("user_id", target);
        switch (operation.id()) {
            case "removeBan", "removeBans", "updateBan" -> post(path("bans/create"), named);
            case "removeBlock" -> post(path("blocks/create"), named);
            case "removeTimeout", "updateTimeout" ->
                post(path("timeouts/create"), named.put("duration_seconds", 86_400));
            case "removeChannelMember" -> post("/channels/" + channel + "/members/add", named);
            case "removeChannelBan", "updateChannelBan", "unbanInRoom", "unbanInChat" ->
                post("/channels/" + channel + "/bans/create", named);
            case "unbanFromPlatform" -> post("/v1/admin/users/" + target + "/ban", Json.of("reason", "spam"));
            case "getErasure" -> post("/v1/admin/users/" + target + "/erase", Json.of());
            case "leaveWorkspace" -> post(path("members/update-role"), named.put("role", "owner"));
            case "revokeInvite", "undoInvite" -> invite = post(path("invites/create"), Json.of());
            case "removeIcon", "downloadFile" -> uploadIcon();
            case "getCase", "claimCase", "releaseCase", "escalateCase", "resolveCase" -> openCase(named);
            case "removeWarning" ->
                ids.put(
                        "warning_id",
                        post(path("warnings/create"), named).at("/warning/id").asText());
            case "deleteNote" ->
                ids.put(
                        "note_id",
                        post(path("notes/create"), named.put("text", "Watch"))
                                .at("/note/id")
                                .asText());
            case "createAppeal", "decideAppeal", "decidePlatformAppeal" -> prepareAppeal();
            default -> {}
        }
    }

    private void openCase(ObjectNode subject) throws IOException {
        post(path("reports/create"), subject.put("category", "spam"));
        ids.put(
                "case_id",
                post(path("cases/list"), Json.of("order", "newest", "limit", 1))
                        .at("/cases/0/id")
                        .asText());
    }

    /** Nobody can sanction the caller, so the appeals are another user's. */
    private void prepareAppeal() throws IOException {
        if (appellant == null) {
            appellant = scene.team().join("member");
        }
        String sanction = operation.id().equals("decidePlatformAppeal")
                ? post(appellant.onPlatform("ban"), Json.of("reason", "spam"))
                        .get("id")
                        .asText()
                : post(path("warnings/create"), appellant.asTarget())
                        .at("/warning/id")
                        .asText();
        ids.put("sanction_id", sanction);
        if (!operation.id().equals("createAppeal")) {
            Request appeal = bare("/me/appeals/create").withHeader("Authorization", "Bearer " + appellant.token());
            ids.put(
                    "appeal_id",
                    send(withJson(appeal, Json.of("sanction_id", sanction, "text", "Please")))
                            .at("/appeal/id")
                            .asText());
        }
    }

    private boolean namesAUser() {
        return (operation.path() + operation.example()).matches(".*(user_id|case_id|blockee).*");
    }

    private String nextTarget() throws IOException {
        if (unusedTargets.isEmpty()) {
            int count = USE_UP_THE_WORKSPACE.contains(operation.id()) ? 1 : TARGETS_AT_ONCE;
            Stream.generate(User::unique).limit(count).forEach(unusedTargets::add);
            post(
                    path("members/add"),
                    Json.of(
                            "members",
                            unusedTargets.stream()
                                    .map(id -> Json.of("user_id", id))
                                    .toList()));
        }
        return unusedTargets.remove();
    }

    private void uploadIcon() throws IOException {
        URI link = URI.create(
                send(withIcon(bare(path("icon")), IMAGE)).findValue("icon_url").asText());
        scene = scene.with("id", link.getPath().split("/", -1)[2]);
        if (operation.id().equals("downloadFile")) {
            query.put("sig", link.getQuery().substring("sig=".length()));
        }
    }

    private String path(String route) {
        return scene.team().path(route);
    }

    private JsonNode post(String path, JsonNode body) throws IOException {
        return send(withJson(bare(path), body));
    }

    private Request bare(String path) {
        return new Request("POST", path, Map.of("Authorization", "Bearer " + caller.token()), "");
    }

    private JsonNode send(Request request) throws IOException {
        WireReply reply = wire.send(request);
        assertThat(reply.status())
                .as(() -> request.line() + ": " + reply.text())
                .isEqualTo(200);
        return Json.parse(reply.text());
    }

    private static Request withJson(Request request, JsonNode body) {
        return request.withHeader("Content-Type", "application/json").withBody(Request.bytesOf(body.toString()));
    }

    static Request withIcon(Request request, String image) {
        return request.withHeader("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .withBody(form("name=\"file\"; filename=\"icon.png\"", image));
    }
}
