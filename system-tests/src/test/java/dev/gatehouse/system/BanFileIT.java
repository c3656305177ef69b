package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import dev.gatehouse.system.support.Workbooks;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An import bans those whom the file means, or says why it cannot tell. */
@SideBySide
class BanFileIT {
    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    void aColumnThatCouldSayThatABanWasLiftedIsNotPassedOver() {
        String file = "User ID,Reason,Status\n101,spam,Banned\n102,spam,Unbanned";

        Reply refusal = send("", file).is("400 invalid_file").says("\"Status\"");
        send("", "[{\"user_id\": \"102\", \"active\": false}]")
                .is("400 invalid_file")
                .says("\"active\"");

        assertThat(Json.parse(refusal.text()).at("/error/columns"))
                .containsExactly(
                        Json.of("heading", "User ID", "number", 1, "sample", "101", "taken_for", "id"),
                        Json.of("heading", "Reason", "number", 2, "sample", "spam", "taken_for", "reason"),
                        Json.of("heading", "Status", "number", 3, "sample", "Banned", "taken_for", "unknown"));
        assertThat(team.bans()).isEmpty();
        assertThat(Json.each(send("?ignore_columns=Status", file).ok().at("/import/columns"), "taken_for"))
                .containsExactly("id", "reason", "ignored");
    }

    @Test
    void anUnknownColumnOfEndsMakesNoPermanentBan() {
        String file = "User ID,Reason,Unban Epoch\n102,spam,1900000000";

        send("", file).is("400 invalid_file").says("\"Unban Epoch\"");

        JsonNode read = send("?dry_run&end_column=unban_epoch", file).ok();
        assertThat(read.at("/import/sample/0/expires_at").asText()).isEqualTo("2030-03-17T17:46:40Z");
    }

    @Test
    void aRowsNumberIsNotBannedInPlaceOfAnUnknownKindOfId() {
        String file = "id,steamid,reason\n1,76561198000000001,spam";

        send("", file).is("400 invalid_file").says("\"steamid\"");
        send("?id_column=steamid", file).ok();

        assertThat(bans()).containsExactly("76561198000000001 / spam / ");
    }

    @Test
    void aNameMayLookLikeALengthOrADate() {
        send("", "User ID,Nickname,Reason\n102,5m,spam").ok();
        send("", """
                [{"reason": null, "user": {"id": "103", "username": "12.05.99", "global_name": "24h"}}]""").ok();

        assertThat(bans()).containsExactlyInAnyOrder("102 / spam / ", "103 /  / ");
    }

    @Test
    void bansUnderAnotherNameOrUnderTheirIdsAreFound() {
        send("", "{\"banned_players\": [{\"uuid\": \"u-1\"}]}").ok();
        send("", "{\"101\": {\"reason\": \"spam\"}}").ok();

        assertThat(bans()).containsExactlyInAnyOrder("u-1 /  / ", "101 / spam / ");
    }

    @Test
    void quotesBetweenTabsAreText() {
        send("", "User ID\tReason\n102\t\"free coins\" in every channel").ok();

        assertThat(bans()).containsExactly("102 / \"free coins\" in every channel / ");
    }

    @Test
    void anEndOfZeroOrMinusOneIsPermanent() {
        send("", "User ID,Expires\n101,0\n102,-1").ok();

        assertThat(bans()).containsExactlyInAnyOrder("101 /  / ", "102 /  / ");
    }

    @Test
    void markupIsNotBanned() {
        send("", "| User ID | Reason |\n|---|---|\n| 101 | spam |").ok();
        send("", "// Our list\n[\n{\"user_id\":\"102\"},\n{\"user_id\":\"103\"}\n]")
                .ok();

        assertThat(bans()).containsExactlyInAnyOrder("101 / spam / ", "102 /  / ", "103 /  / ");
    }

    @Test
    void ofAMatrixRoomTheNewestEventsCount() {
        send("", """
                {"start": "t2", "end": "t1", "chunk": [
                  {"type": "m.policy.rule.user", "state_key": "a", "origin_server_ts": 2, "content": {}},
                  {"type": "m.policy.rule.user", "state_key": "a", "origin_server_ts": 1,
                   "content": {"entity": "@ann:example.org", "recommendation": "m.ban"}}]}""").ok();
        send("", """
                [{"type": "m.room.member", "state_key": "@ben:example.org", "content": {"membership": "ban", "reason": "spam"}}]""").ok();

        assertThat(bans()).containsExactly("@ben:example.org / spam / ");
    }

    @Test
    void aCellWithAValueAndAnInlineTextIsReadOnce() throws IOException {
        String cell = "<c t='inlineStr'><v>101</v><is><t>101</t></is></c>";

        send(Workbooks.of(Workbooks.row(Stream.of("User ID")) + "<row>" + cell + "</row>"))
                .ok();

        assertThat(bans()).containsExactly("101 /  / ");
    }

    @Test
    void theCellsOfAWorkbookAreNotSearchedForDates() throws IOException {
        String header = Workbooks.row(IntStream.range(0, 100).mapToObj(i -> i == 0 ? "ID" : "Other " + i));
        String row = Workbooks.row(Stream.concat(Stream.of("101"), Collections.nCopies(99, "0/0/00").stream()));

        send(Workbooks.of(header + row)).is("400 invalid_file").says("\"Other 99\"");
    }

    @Test
    @Alone
    void aWorkbookIsLimitedByItsCells() throws IOException {
        String rows = ("<row>" + "<c/>".repeat(100) + "</row>").repeat(20_000);

        send(Workbooks.of(Workbooks.row(Stream.of("ID")) + rows))
                .is("413 too_large")
                .says("2,000,000 cells");
    }

    @Test
    @Alone
    void anArchiveThatDeclaresMillionsOfEntriesIsRefused() throws IOException {
        send(Workbooks.declaring(50_000_000)).is("400 invalid_file").says("damaged");
    }

    @Test
    void aListDoesNotBanAgainSomeoneWhoWonAnAppeal() {
        User bob = team.join("member");
        User timedOut = team.join("member");
        send("", bob.id()).ok();
        grant(bob.appeal("That was not me."));
        team.timeOut(timedOut, 600);
        grant(timedOut.appeal("Sorry."));
        String file = timedOut.id() + "\n" + bob.id();

        for (String query : List.of("?dry_run", "")) {
            JsonNode again = send(query, file).ok().get("import");

            assertThat(again.get("skipped")).isEqualTo(Json.of("appeal_granted", 1));
            assertThat(Json.each(again.get("problems"), "line")).containsExactly("2");
        }
        assertThat(Json.each(team.bans(), "user_id")).containsExactly(timedOut.id());
        Team elsewhere = Team.ownedBy(alice);
        assertThat(alice.postFile(elsewhere.path("bans/import"), bob.id())
                        .ok()
                        .at("/import/banned")
                        .asInt())
                .isOne();
    }

    private void grant(String appeal) {
        alice.post(
                        team.path("appeals/decide"),
                        Json.of("appeal_id", appeal, "decision", "granted", "statement", "Agreed."))
                .ok();
    }

    private Reply send(String query, String file) {
        return alice.postFile(team.path("bans/import" + query), file);
    }

    private Reply send(byte[] file) {
        return Api.send(
                alice.request().contentType("application/octet-stream").body(file), "POST", team.path("bans/import"));
    }

    private List<String> bans() {
        return team.bans()
                .valueStream()
                .map(ban -> String.join(
                        " / ",
                        ban.path("user_id").asText(),
                        ban.path("reason").asText(),
                        ban.path("expires_at").asText()))
                .toList();
    }
}
