package dev.gatehouse.system.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.UnknownFields;
import dev.gatehouse.system.support.User;
import dev.gatehouse.system.support.WireReply;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A field that a route would drop must not get 200. The gateway's {@code FieldCheckTest} has the table of cases. */
@SideBySide
class UnknownFieldsIT {
    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    void aChannelMeantToBePrivateIsNotMadePublic() {
        String path = team.path("channels/create");
        String body = Json.of("name", "x", "private", true).toString();

        isUnknown(() -> alice.post(path, body), "private").says("type");
        for (byte[] other : List.of(body.getBytes(UTF_16), (" ".repeat(100_000) + body).getBytes(UTF_8))) {
            isUnknown(
                    () -> Api.send(
                            alice.request().contentType("application/json").body(other), "POST", path),
                    "private");
        }

        assertThat(alice.post(team.path("channels/list")).ok().get("channels")).hasSize(1);
    }

    @Test
    void aBanMeantForOneChannelIsNotImposedOnTheWorkspace() {
        User bob = team.join("member");

        isUnknown(
                () -> alice.post(
                        team.path("bans/create"),
                        bob.asTarget("channel_id", team.general().id())),
                "channel_id");

        assertThat(team.roleOf(bob)).isEqualTo("member");
    }

    @Test
    void aResolutionMeantForAMessageRemovesNoMember() {
        User bob = team.join("member");
        String path = team.path("cases/resolve");
        ObjectNode body = Json.of("case_id", team.openCase(bob), "action", "remove", "statement", "No adverts.");

        isUnknown(() -> alice.post(path, body.deepCopy().put("message_id", "m3")), "message_id");
        alice.post(path, body).isInvalid("statement");
        alice.post(path, Json.of("case_id", body.get("case_id"), "action", "dismiss", "version", 1, "reason", "A joke"))
                .isInvalid("reason");
        alice.post(
                        team.path("invites/undo"),
                        Json.of("invite_id", team.invite().get("id"), "action", "remove", "duration_hours", 1))
                .isInvalid("duration_hours");

        assertThat(team.roleOf(bob)).isEqualTo("member");
        assertThat(team.cases(alice)).hasSize(1);
    }

    @Test
    void anInviteMeantForOneDomainIsNotMadeForAnyone() {
        String path = team.path("invites/create");

        isUnknown(() -> alice.post(path, Json.of("allowed_domain", "x.org")), "allowed_domain");
        isUnknown(() -> alice.post(path, Json.of("email", "bob@x.org")), "email")
                .says("nearest is invited_email");

        assertThat(alice.post(team.path("invites/list")).ok().get("invites")).isEmpty();
    }

    @Test
    void nestedFieldsAndThePartsOfAFormCountToo() {
        byte[] icon = Images.encode(Images.quarters(8, 8, false), "png");
        List<JsonNode> members = List.of(Json.of("user_id", User.unique()), Json.of("user_id", "x", "rol", "guest"));

        isUnknown(() -> Team.BACKEND.post(team.path("members/add"), Json.of("members", members)), "members[1].rol");
        isUnknown(
                () -> Api.send(
                        alice.request().multiPart("file", "icon.png", icon).multiPart("crop", "circle"),
                        "POST",
                        team.path("icon")),
                "crop");

        assertThat(team.members()).hasSize(1);
        assertThat(alice.get(team.path()).ok().get("workspace").has("icon_url")).isFalse();
    }

    @Test
    void nullAndOtherSpellingsAreLetThrough() {
        User bob = User.named("Bob").known();

        Team.BACKEND
                .post(
                        team.path("members/add"),
                        Json.of("members", List.of(bob.asTarget("Role", "guest", "team", null))))
                .ok();

        assertThat(team.roleOf(bob)).isEqualTo("guest");
        assertThat(team.invite("maxUses", 2, "label", null).get("max_uses").asInt())
                .isEqualTo(2);
        alice.post(team.path("warnings/create"), bob.asTarget()).ok();
        assertThat(team.ban(bob, "durationHours", 1).has("expires_at")).isTrue();
        assertThat(bob.get("/me/sanctions?Limit=1&colour=").ok().get("sanctions"))
                .hasSize(1);
    }

    @Test
    void aDryRunUnderAnotherSpellingBansNobody() {
        User bob = team.join("member");

        for (String flag : List.of("dryRun", "--dry-run", "dry__run=")) {
            alice.postFile(team.path("bans/import?" + flag), bob.id()).ok();
        }

        assertThat(team.newestImport()).isEmpty();
        assertThat(team.roleOf(bob)).isEqualTo("member");
    }

    @Test
    void theOtherBanApisIgnoreAllButAMisnamedLength() {
        User bob = team.join("member");
        String chat = "/v1/portal/chats/" + team.general().id() + "/ban";

        alice.post(chat, bob.asTarget("until", "2099-01-01")).isInvalid("until");
        alice.post(chat, bob.asTarget("until", "2099-01-01", "duration", 0)).isInvalid("until");
        Team.ROOT
                .post(bob.onPlatform("ban"), Json.of("reason", "spam", "until", "2099-01-01"))
                .is("400 VALIDATION_ERROR")
                .says("until");
        assertThat(bob.sanctions()).isEmpty();

        alice.post(chat + "?colour=red", bob.asTarget("colour", "red")).ok();
        Team.ROOT
                .post(bob.onPlatform("ban"), Json.of("reason", "spam", "colour", "red"))
                .ok();
    }

    @Test
    void everyRouteRefusesThemUnlessTheDocumentSaysOtherwise() throws IOException {
        Scene scene = Scene.of(team, team.general().id(), "code", User.unique());
        Map<String, String> headers = Map.of("Authorization", "Bearer " + alice.token());
        try (Wire wire = new Wire(0)) {
            for (Contract.Operation operation : Contract.operations()) {
                if (operation.definition().has("x-unknown-fields")) {
                    continue;
                }
                Request plain = new Request(operation.method(), scene.path(operation), headers, "");
                isRefused(wire.send(plain.withTarget(plain.target() + "?colour=red")), operation)
                        .check(operation);
                if (!operation.method().equals("GET") && !operation.takesFile() && !operation.takesUpload()) {
                    isRefused(wire.send(plain.withBody("{\"colour\": \"red\"}")), operation);
                }
            }
        }
    }

    private static WireReply isRefused(WireReply reply, Contract.Operation operation) {
        assertThat(reply.text()).as(operation.toString()).contains("\"unknown_field\"", "colour is not a");
        assertThat(reply.status()).isEqualTo(400);
        return reply;
    }

    private static Reply isUnknown(Supplier<Reply> request, String field) {
        return UnknownFields.refused(request).says(field + " is not a field");
    }
}
