package dev.gatehouse.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** An admin who has had every kind of sanction, change and lifting. Their authors do nothing else to them, and every private text is marked. */
final class SanctionedUser {
    final Team team = Team.create();
    final Channel general = team.general();
    final JsonNode invite = team.invite();
    final User user = User.named("Sam");
    final User author = team.add(User.named("Author").known(), "owner");
    final User root =
            User.named("Overseer", "groups", List.of("platform-admin")).known();
    final String secret = "private-" + User.unique();
    /** What their own streams were sent meanwhile. */
    final List<JsonNode> streamed = new ArrayList<>();

    /** The user ends up as an admin who is warned, timed out and banned from {@link #general}. */
    SanctionedUser() {
        // The import comes first, because it skips someone who has won an appeal.
        importAndUndo();
        user.accept(invite).ok();
        team.setRole(user, "admin");
        try (LiveStream stream = new LiveStream(user, team, 0)) {
            stream.awaitText(": open");
            warnAndTimeOut();
            banFromAChannel();
            stream.awaitText("timeout.expired");
            stream.awaitText("ban.lifted");
            act(team.path("invites/undo"), Json.of("invite_id", invite.get("id"), "reason", secret));
            stream.awaitClosed("banned");
            streamed.addAll(stream.events());
        }
        act(team.path("bans/update"), terms("reason", secret + " changed", "duration_hours", 1));
        grantAppeal();
        try (LiveStream stream = new LiveStream(user, team, 1)) {
            stream.awaitText(": open");
            act(team.path("members/remove"), terms());
            stream.awaitText(": closed");
            streamed.addAll(stream.events());
        }
        root.post(user.onPlatform("suspend"), Json.of("reason", "other", "reason_detail", secret, "duration_hours", 1))
                .ok();
        root.post(user.onPlatform("ban"), Json.of("reason", "other", "reason_detail", secret))
                .ok();
        root.post(user.onPlatform("unban")).ok();

        team.add(user, "admin");
        act(team.path("warnings/create"), terms("statement", "Be kind."));
        act(team.path("timeouts/create"), terms("duration_hours", 1));
        act(general.path("bans/create"), terms());
        team.awaitLog("remove_member", 1);
    }

    /** The same user with a newer token, which has a platform role. */
    User as(String role) {
        return User.withClaims(Json.of(
                "sub", user.id(), "groups", List.of(role), "iat", Instant.now().getEpochSecond() + 2));
    }

    ObjectNode terms(Object... more) {
        return user.asTarget("reason", secret).setAll(Json.of(more));
    }

    JsonNode act(String path, JsonNode body) {
        return author.post(path, body).ok();
    }

    private void warnAndTimeOut() {
        JsonNode warning = act(team.path("warnings/create"), terms()).at("/warning/id");
        act(team.path("warnings/remove"), Json.of("warning_id", warning, "reason", secret));
        act(team.path("timeouts/create"), terms("duration_hours", 1));
        act(team.path("timeouts/update"), terms("reason", secret + " changed"));
        act(team.path("timeouts/remove"), terms());
        act(team.path("timeouts/create"), terms("duration_seconds", 1));
    }

    private void banFromAChannel() {
        Channel room = team.channel(author);
        room.add(user);
        act(room.path("members/remove"), user.asTarget());
        room.add(user);
        act(room.path("bans/create"), terms());
        act(room.path("bans/update"), terms("reason", secret + " changed"));
        grantAppeal();
        act("/v1/portal/chats/" + room.id() + "/ban", terms());
        act("/v1/portal/chats/" + room.id() + "/unban", terms());
    }

    private void importAndUndo() {
        author.postFile(team.path("bans/import"), "user_id,reason\n" + user.id() + "," + secret)
                .ok();
        act(
                team.path("bans/bulk-remove"),
                Json.of("import_id", team.awaitImport().get("id"), "reason", secret));
    }

    private void grantAppeal() {
        act(
                team.path("appeals/decide"),
                Json.of(
                        "appeal_id",
                        user.appeal("Please"),
                        "decision",
                        "granted",
                        "statement",
                        "Sorry",
                        "restore_membership",
                        true));
    }
}
