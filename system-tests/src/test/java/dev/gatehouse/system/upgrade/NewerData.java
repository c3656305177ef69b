package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.upgrade.Reads.Read;
import java.util.List;
import java.util.stream.Stream;

/** Adds to a community the kinds of data that came with the second release. */
final class NewerData {
    private static final String STATEMENT = "You posted adverts";

    private final Community community;
    private final Gateway gateway;
    private final Person owner;
    private final Person member;
    private final Person explained;
    private final Person listed;
    private final Person revoked;

    NewerData(Community community, Gateway gateway) {
        this.community = community;
        this.gateway = gateway;
        owner = community.person("owner");
        member = community.person("member");
        explained = community.person("explained");
        listed = community.person("listed");
        revoked = community.person("revoked", "platform-admin");
    }

    void fill() {
        List<JsonNode> members = Stream.of("explained", "pardoned", "listed", "warned")
                .<JsonNode>map(part -> community.person(part).asTarget())
                .toList();
        gateway.post(community.backend(), community.path("/members/add"), Json.of("members", members))
                .ok();
        JsonNode limit = Json.of("count", 100, "seconds", 60, "pause_seconds", 600);
        community.asOwner("/update", Json.of("settings", Json.of("who_can_see_emails", "admins", "join_limit", limit)));
        // A user's first request stores their name, which would otherwise happen between two of the reads.
        gateway.get(community.person("pardoned"), "/me").ok();
        gateway.get(revoked, "/me").ok();
        gateway.post(community.root(), "/v1/admin/users/" + revoked.id() + "/revoke-roles")
                .ok();

        repeats().forEach(request -> request.call().apply(gateway).ok());
        // A repeat that did not find its key would ban this user again.
        community.asOwner("/bans/remove", community.person("pardoned").asTarget());
        community.asOwner(
                "/timeouts/update", community.person("quiet").asTarget("statement", "Calm down", "category", "hate"));
        gateway.post(
                        owner,
                        community.channelPath("lobby", "/bans/update"),
                        community.person("heckler").asTarget("statement", "Off topic"))
                .ok();
        fillReviews();
        community.awaitConsumers();
    }

    private void fillReviews() {
        Person warned = community.person("warned");
        community.asOwner("/warnings/create", warned.asTarget("reason", "Rude", "statement", "Be kind"));
        community.asOwner("/notes/create", warned.asTarget("text", "Watch"));
        for (Person subject : List.of(warned, community.person("guest"))) {
            gateway.post(
                            member,
                            community.path("/reports/create"),
                            subject.asTarget("category", "spam", "comment", "Again"))
                    .ok();
        }
        community.asOwner("/cases/escalate", Json.of("case_id", openCase()));
        for (Person appellant : List.of(explained, community.person("outlaw"))) {
            JsonNode sanction = gateway.get(appellant, "/me/sanctions").ok().at("/sanctions/0/id");
            gateway.post(appellant, "/me/appeals/create", Json.of("sanction_id", sanction, "text", "Please"))
                    .ok();
        }
    }

    /** The ways of reading that came with the second release, and the repeats of requests that had a key. */
    List<Read> reads() {
        Person root = community.root();
        JsonNode warned = community.person("warned").asTarget();
        JsonNode question = Json.of(
                "subject", Json.of("type", "user", "id", member.id()),
                "action", Json.of("name", "read"),
                "resource", Json.of("type", "workspace", "id", community.id()));
        List<String> authors = Stream.of("banned", "blocked", "owner")
                .map(part -> community.person(part).id())
                .toList();
        Stream<Read> reads = Stream.of(
                Read.get("getMe", revoked, "/me"),
                Read.get("findUsers", root, "/v1/admin/users?query=" + community.name()),
                Read.get("findWorkspaces", root, "/v1/admin/workspaces?query=zurich"),
                Read.get("getChannel", community.backend(), community.channelPath("staff", "")),
                Read.get("getUnread", member, community.path("/unread")),
                Read.post(
                        "listHiddenAuthors",
                        member,
                        community.channelPath("lobby", "/hidden-users"),
                        Json.of("author_ids", authors)),
                asOwner("getMember", "/members/get", community.person("leaver").asTarget()),
                asOwner("listMembers", "/members/list", Json.of("status", "former", "query", "@example.com")),
                asOwner("listMembers", "/members/list", Json.of("query", "田")),
                asOwner("listBans", "/bans/list", Json.of("query", "banned")),
                asOwner("listBanImports", "/bans/imports/list", Json.of()),
                Read.get("exportBans", owner, community.path("/bans/export")),
                asOwner("listCases", "/cases/list", Json.of()),
                asOwner("getCase", "/cases/get", Json.of("case_id", openCase())),
                asOwner("listWarnings", "/warnings/list", warned),
                asOwner("listNotes", "/notes/list", warned),
                asOwner("listAppeals", "/appeals/list", Json.of()),
                Read.get("listPlatformCases", root, "/v1/admin/cases"),
                Read.get("listPlatformAppeals", root, "/v1/admin/appeals"),
                Read.get("listOwnReports", member, "/me/reports"),
                Read.get("listOwnSanctions", explained, "/me/sanctions"),
                Read.get("listOwnSanctions", community.person("pardoned"), "/me/sanctions"),
                Read.get("exportOwnData", member, "/me/export"),
                Read.get("exportUserData", root, "/v1/admin/users/" + explained.id() + "/export"),
                Read.post("searchSubjects", community.backend(), "/access/v1/search/subject", question),
                Read.post("searchResources", community.backend(), "/access/v1/search/resource", question),
                Read.post("searchActions", community.backend(), "/access/v1/search/action", question));
        return Stream.concat(repeats().stream(), reads).toList();
    }

    void assertBansKeepTheirStatementAndTheirImport() {
        JsonNode ban = community
                .asOwner("/bans/list", Json.of("query", explained.id()))
                .at("/bans/0");
        assertThat(Stream.of("statement", "category", "automated")
                        .map(field -> ban.path(field).asText()))
                .containsExactly(STATEMENT, "spam", "true");

        JsonNode id = community.asOwner("/bans/imports/list", Json.of()).at("/imports/0/id");
        assertThat(community
                        .asOwner("/bans/list", Json.of("query", listed.id()))
                        .at("/bans/0/import_id"))
                .isEqualTo(id);
        JsonNode undone = community.asOwner("/bans/bulk-remove", Json.of("import_id", id, "restore_membership", true));

        assertThat(undone.get("lifted")).map(JsonNode::asText).containsExactlyInAnyOrder(listed.id(), "spammer");
        gateway.get(listed, community.path("")).ok();
    }

    private List<Read> repeats() {
        List<String> bulk = List.of(community.person("pardoned").id(), owner.id());
        return List.of(
                once(
                        "createBan",
                        "/bans/create",
                        explained
                                .asTarget("statement", STATEMENT, "category", "spam", "automated", true)
                                .toString()),
                once(
                        "createBans",
                        "/bans/bulk-create",
                        Json.of("user_ids", bulk, "statement", "A slip").toString()),
                once(
                        "createInvite",
                        "/invites/create",
                        Json.of("label", "Poster").toString()),
                once("importBans", "/bans/import", "user_id,reason\n" + listed.id() + ",Listed\nspammer,\n"));
    }

    private JsonNode openCase() {
        return community.asOwner("/cases/list", Json.of()).at("/cases/0/id");
    }

    private Read once(String operationId, String route, String body) {
        return new Read(operationId, "200", to -> to.postOnce(owner, community.path(route), body));
    }

    private Read asOwner(String operationId, String route, JsonNode body) {
        return Read.post(operationId, owner, community.path(route), body);
    }
}
