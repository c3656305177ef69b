package dev.gatehouse.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.UnknownFields;
import dev.gatehouse.system.support.User;
import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.http.ContentType;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BanImportIT {
    private final Team team = Team.create();
    private final User admin = team.join("admin");
    private final User bob = team.join("member");
    private final String stranger = User.unique();

    @Test
    void aDryRunCountsAsTheImportDoesAndChangesNothing() {
        User earlier = team.join("member");
        team.ban(earlier, "reason", "By hand");
        String file = String.join(
                "\n",
                "User ID;Reason;Until",
                bob.id() + ";Spam;14.03.2099",
                stranger + ";;",
                earlier.id() + ";Again;",
                team.owner().id() + ";Coup;",
                admin.id() + ";Oops;",
                "5.39081E+17;Rounded;",
                "over;Old;2020-01-01");

        JsonNode dry = admin.postFile(team.path("bans/import?dry_run&reason=Moved"), file)
                .ok()
                .get("import");

        assertThat(team.bans()).hasSize(1);
        assertThat(team.newestImport()).isEmpty();
        assertThat(dry.get("skipped"))
                .isEqualTo(Json.of(
                        "already_banned", 1, "target_outranks", 1, "self_target", 1, "malformed_id", 1, "expired", 1));
        assertThat(Json.each(dry.get("problems"), "line")).containsExactly("5", "6", "7");
        assertThat(dry.at("/sample/0"))
                .isEqualTo(Json.of("user_id", bob.id(), "reason", "Spam", "expires_at", "2099-03-14T00:00:00Z"));

        ObjectNode real = (ObjectNode)
                admin.postFile(team.path("bans/import?reason=Moved"), file).ok().get("import");

        assertThat(real.deepCopy().retain("status", "format", "charset", "rows", "banned", "matched_members"))
                .isEqualTo(Json.of(
                        "status",
                        "done",
                        "format",
                        "csv",
                        "charset",
                        "UTF-8",
                        "rows",
                        7,
                        "banned",
                        2,
                        "matched_members",
                        1));
        for (String field : List.of("rows", "banned", "matched_members", "skipped", "problems", "sample")) {
            assertThat(dry.get(field)).as(field).isEqualTo(real.get(field));
        }
        assertThat(bob.get(team.path()).is("403 banned").text()).contains("2099-03-14");
        String id = real.get("id").asText();
        assertThat(Json.each(team.bans(), "reason")).containsExactly("Moved", "Spam", "By hand");
        assertThat(Json.each(team.bans(), "import_id")).containsExactly(id, id, "");
        assertThat(Json.each(team.log("action", "ban_user", "actor_id", admin.id()), "metadata/import_id"))
                .containsExactly(id, id);
        assertThat(Json.each(Events.awaitData("moderation", team.id(), "ban.created", 3), "import_id"))
                .containsExactly("", id, id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bans/import?dry_run", "bans/import"})
    void aRowThatMeetsAShorterBanIsAProblem(String route) {
        User carol = team.join("member");
        team.ban(bob, "duration_hours", 1);
        team.ban(carol);
        String file = String.join("\n", "User ID,Until", carol.id() + ",2099-03-14", bob.id() + ",");

        JsonNode result = admin.postFile(team.path(route), file).ok().get("import");

        assertThat(result.get("skipped")).isEqualTo(Json.of("already_banned", 1, "shorter_ban", 1));
        assertThat(Json.each(result.get("problems"), "line")).containsExactly("3");
    }

    @Test
    void aDryRunSparesTheLastOwnerInAnyBatch() {
        User second = team.join("owner");
        String file = String.join("\n", team.owner().id(), ids(1000), second.id());

        JsonNode dry =
                Team.ROOT.postFile(team.path("bans/import?dry_run"), file).ok().get("import");

        assertThat(dry.get("banned").asInt()).isEqualTo(1001);
        assertThat(dry.get("skipped")).isEqualTo(Json.of("last_owner", 1));
        assertThat(Json.each(dry.get("problems"), "line")).containsExactly("1002");
    }

    @Test
    void undoingLiftsOnlyTheBansThatTheImportMade() {
        User rebanned = team.join("member");
        JsonNode id = admin.postFile(team.path("bans/import"), String.join("\n", bob.id(), rebanned.id(), stranger))
                .ok()
                .at("/import/id");
        team.unban(rebanned);
        team.ban(rebanned, "allow_non_member", true);
        admin.post(team.path("bans/update"), bob.asTarget("reason", "Edited")).ok();
        Team elsewhere = Team.ownedBy(admin);

        admin.post(elsewhere.path("bans/bulk-remove"), Json.of("import_id", id)).is("404 import_not_found");
        admin.post(team.path("bans/bulk-remove"), Json.of("import_id", id, "user_ids", List.of("x")))
                .isInvalid("import_id");
        JsonNode undone = admin.post(
                        team.path("bans/bulk-remove"), Json.of("import_id", id, "restore_membership", true))
                .ok();

        assertThat(undone)
                .isEqualTo(Json.of(
                        "lifted",
                        List.of(bob.id(), stranger),
                        "restored",
                        List.of(bob.id()),
                        "failed",
                        List.of(),
                        "has_more",
                        false));
        assertThat(Json.each(team.bans(), "user_id")).containsExactly(rebanned.id());
        assertThat(team.newestImport().has("undone_at")).isTrue();
        assertThat(admin.post(team.path("bans/bulk-remove"), Json.of("import_id", id))
                        .ok()
                        .get("lifted"))
                .isEmpty();
    }

    @Test
    void undoingStopsARunningImportFirst() throws SQLException {
        holdBackSecondBatch();
        JsonNode id = admin.postFile(team.path("bans/import"), ids(2001)).ok().at("/import/id");
        assertThat(team.newestImport().get("status").asText()).isEqualTo("running");
        JsonNode first = admin.post(team.path("bans/bulk-remove"), Json.of("import_id", id))
                .ok();
        release();

        assertThat(first.get("lifted")).hasSize(1000);
        assertThat(team.bans()).isEmpty();
        assertThat(Json.each(List.of(team.awaitImport()), "stop_reason")).containsExactly("undone");
        assertThat(Stack.shared().count("moderation", "ban_import_row WHERE import_id = ?", id.asText()))
                .isZero();
    }

    @Test
    void anImportStopsWhenItsAuthorLosesTheRightAndItsUndoingComesInBatches() throws SQLException {
        JsonNode id = admin.postFile(team.path("bans/import"), ids(1001).replace(stranger, stranger + "x"))
                .ok()
                .at("/import/id");
        assertThat(team.awaitImport().get("banned").asInt()).isEqualTo(1001);
        for (boolean more : List.of(true, false)) {
            assertThat(admin.post(team.path("bans/bulk-remove"), Json.of("import_id", id))
                            .ok()
                            .get("has_more")
                            .asBoolean())
                    .isEqualTo(more);
        }

        holdBackSecondBatch();
        admin.postFile(team.path("bans/import"), ids(1001)).ok();
        team.setRole(admin, "member");
        release();

        assertThat(((ObjectNode) team.awaitImport()).retain("status", "stop_reason", "banned"))
                .isEqualTo(Json.of("status", "stopped", "stop_reason", "insufficient_role", "banned", 1000));
        admin.post(team.path("bans/imports/list")).is("403 insufficient_role");
        admin.get(team.path("bans/export")).is("403 insufficient_role");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl"})
    void anExportGivesTheSameBansElsewhere(String format) {
        team.ban(bob, "reason", "=SUM(1;2)\n\"quoted\", é", "duration_hours", 5);
        team.ban(new User("@" + stranger + ":example.org", ""), "allow_non_member", true, "reason", "None");
        Team elsewhere = Team.create();

        String file =
                admin.get(team.path("bans/export?format=" + format)).is("200").text();
        elsewhere.owner().postFile(elsewhere.path("bans/import"), file).ok();

        assertThat(file.contains("'=SUM")).isEqualTo(format.equals("csv"));
        assertThat(terms(elsewhere)).hasSize(2).containsExactlyInAnyOrderElementsOf(terms(team));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"application/json", "application/x-www-form-urlencoded", "text/csv; charset=UTF-8", "text/plain"
            })
    void theContentTypeDoesNotMatter(String type) {
        JsonNode result = Api.send(
                        admin.request()
                                .config(RestAssured.config()
                                        .encoderConfig(EncoderConfig.encoderConfig()
                                                .encodeContentTypeAs(type, ContentType.BINARY)))
                                .contentType(type)
                                .body(("[\"" + bob.id() + "\"]").getBytes(UTF_8)),
                        "POST",
                        team.path("bans/import"))
                .ok();

        assertThat(result.at("/import/banned").asInt()).isOne();
    }

    @Test
    void aFileThatIsRefusedBansNobody() {
        String path = team.path("bans/import");

        admin.postFile(path, "ID,Until\n" + bob.id() + ",3/4/2099")
                .is("400 invalid_file")
                .says("date_order");
        admin.postFile(path, "x\n".repeat(100_001)).is("413 too_large").says("100,000 rows");
        admin.postFile(path, " ".repeat(10 * 1024 * 1024) + bob.id())
                .is("413 too_large")
                .says("10 MiB");
        admin.upload(path, bob.id().getBytes(UTF_8))
                .is("415 unsupported_media_type")
                .says("--data-binary");
        UnknownFields.refused(() -> admin.postFile(path + "?dry=1", bob.id())).says("nearest is dry_run");
        admin.postFile(path + "?charset=us-ascii", "ID,Reason\n" + bob.id() + ",Größe")
                .is("400 invalid_file")
                .says("parameter charset");
        admin.postFile(path + "?charset=klingon", bob.id()).isInvalid("charset");
        admin.get(team.path("bans/export?format=xlsx")).isInvalid("format");

        assertThat(team.bans()).isEmpty();
        assertThat(team.newestImport()).isEmpty();
    }

    @Test
    void aKeyBelongsToOneFile() {
        Function<String, Reply> send = file -> Api.send(
                admin.keyed("once").contentType("application/octet-stream").body(file.getBytes(UTF_8)),
                "POST",
                team.path("bans/import"));

        send.apply(bob.id()).ok();
        team.unban(bob);
        send.apply(bob.id()).ok();
        send.apply(stranger).is("422 idempotency_mismatch");

        assertThat(team.bans()).isEmpty();
    }

    private String ids(int count) {
        return IntStream.range(0, count).mapToObj(i -> stranger + "-" + i).collect(Collectors.joining("\n"));
    }

    /** Stages a pending command for row 1,001, so that the second batch cannot be reserved. */
    private void holdBackSecondBatch() throws SQLException {
        Stack.shared()
                .execute(
                        "moderation",
                        "INSERT INTO pending_command VALUES ('WORKSPACE', '%s', 'BAN', '%s-1000', 'Z', '{}', now() + interval '1 hour')"
                                .formatted(team.id(), stranger));
    }

    private void release() throws SQLException {
        Stack.shared()
                .execute(
                        "moderation",
                        "DELETE FROM pending_command WHERE scope_id = '" + team.id() + "' AND command_id = 'Z'");
    }

    private static List<JsonNode> terms(Team team) {
        return team.bans()
                .valueStream()
                .<JsonNode>map(ban -> ((ObjectNode) ban).retain("user_id", "reason", "expires_at"))
                .toList();
    }
}
