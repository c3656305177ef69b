package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Every way of reading a community that the first release has. */
final class Reads {
    private final List<Read> all = new ArrayList<>();
    private final Community community;
    private final Person owner;
    private final Person member;

    record Read(String operationId, String outcome, Function<Gateway, Answer> call) {
        static Read get(String operationId, Person caller, String path) {
            return new Read(operationId, "200", gateway -> gateway.get(caller, path));
        }

        static Read post(String operationId, Person caller, String path, JsonNode body) {
            return new Read(operationId, "200", gateway -> gateway.post(caller, path, body));
        }
    }

    private Reads(Community community) {
        this.community = community;
        owner = community.person("owner");
        member = community.person("member");
    }

    /**
     * Lists the reads. {@code gateway} is used to fetch a second page's cursor, which must stay valid through the
     * upgrade.
     */
    static List<Read> of(Community community, Gateway gateway) {
        Reads reads = new Reads(community);
        reads.addWorkspaces();
        reads.addMembers(gateway);
        reads.addModeration();
        reads.addPlatform();
        reads.addAccessChecks();
        return reads.all;
    }

    private void addWorkspaces() {
        get("listWorkspaces", owner, "/workspaces");
        get("getWorkspace", member, community.path(""));
        get("downloadFile", member, community.iconUrl());
        get("getNotifications", member, "/workspaces/notifications");
        get("previewInvite", member, "/invites/" + community.openInvite());
        list("listInvites", owner, community.path("/invites/list"));
        list("listChannels", owner, community.path("/channels/list"));
        list("listChannels", community.person("guest"), community.path("/channels/list"));
        refused("banned", "403 banned");
        refused("outlaw", "403 platform_banned");
        refused("removed", "404 workspace_not_found");
    }

    private void addMembers(Gateway gateway) {
        String members = community.path("/members/list");
        list("listMembers", owner, members);
        post("listMembers", member, members, Json.of("query", "山田", "limit", 10));
        JsonNode cursor = gateway.post(owner, members, Json.of("limit", 3)).ok().get("next_cursor");
        post("listMembers", owner, members, Json.of("limit", 3, "cursor", cursor));
        list("listChannelMembers", member, community.channelPath("lobby", "/members/list"));
        list("listChannelMembers", owner, community.channelPath("staff", "/members/list"));
    }

    private void addModeration() {
        list("listBans", owner, community.path("/bans/list"));
        list("listTimeouts", owner, community.path("/timeouts/list"));
        list("listChannelBans", owner, community.channelPath("lobby", "/bans/list"));
        get("listRoomBans", owner, "/blockStatus/room/" + community.channel("lobby"));
        get("listBlocks", member, community.path("/blocks/list"));
        get("listHiddenUsers", member, community.path("/hidden-users"));
        post("listAuditLog", owner, community.path("/moderation-log/list"), Json.of("limit", 200));
        get("exportAuditLog", owner, community.path("/moderation-log/export?format=csv"));
        get("exportAuditLog", owner, community.path("/moderation-log/export?format=jsonl"));
    }

    private void addPlatform() {
        Person root = community.root();
        get("listPlatformLog", root, "/v1/admin/moderation-log?actor_id=" + root.id());
        get("listPlatformBans", root, "/v1/admin/bans");
    }

    private void addAccessChecks() {
        List<JsonNode> questions = new ArrayList<>();
        for (String part : List.of(
                "admin",
                "member",
                "guest",
                "leaver",
                "banned",
                "raider",
                "outsider",
                "forgiven",
                "quiet",
                "heckler",
                "blocked",
                "outlaw",
                "suspended")) {
            questions.add(question(part, "create_invite", "workspace", community.id()));
            questions.add(question(part, "post", "channel", community.channel("lobby")));
            questions.add(question(part, "read", "channel", community.channel("lobby")));
        }
        questions.add(question("admin", "post", "channel", community.channel("staff")));
        questions.add(question("guest", "read", "channel", community.channel("staff")));
        post("evaluate", community.backend(), "/access/v1/evaluation", questions.get(0));
        post("evaluateMany", community.backend(), "/access/v1/evaluations", Json.of("evaluations", questions));
        get("getAuthzenConfiguration", member, "/.well-known/authzen-configuration");
    }

    private JsonNode question(String part, String action, String type, String id) {
        return Json.of(
                "subject", Json.of("type", "user", "id", community.person(part).id()),
                "action", Json.of("name", action),
                "resource", Json.of("type", type, "id", id));
    }

    private void refused(String part, String outcome) {
        Person caller = community.person(part);
        all.add(new Read("getWorkspace", outcome, gateway -> gateway.get(caller, community.path(""))));
    }

    private void get(String operationId, Person caller, String path) {
        all.add(Read.get(operationId, caller, path));
    }

    private void list(String operationId, Person caller, String path) {
        post(operationId, caller, path, Json.of());
    }

    private void post(String operationId, Person caller, String path, JsonNode body) {
        all.add(Read.post(operationId, caller, path, body));
    }
}
