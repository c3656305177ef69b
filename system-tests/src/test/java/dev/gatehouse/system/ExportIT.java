package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

@SideBySide
class ExportIT {
    private final Team team = Team.create();
    private final String route = team.path("moderation-log/export");

    @Test
    void theCsvKeepsEveryScriptAndOpensNoCellAsAFormula() throws IOException {
        List<String> texts = List.of("山田 \"太郎\", Пётр", "=1+1", "+1", "-1", "@SUM(A1)", "＝1");
        for (String text : texts) {
            team.ban(team.add(User.named("Bob", "name", text).known(), "member"), "reason", "\t" + text + "\nmore");
        }

        Reply reply = team.owner().get(route + "?format=csv&action=ban_user");

        assertThat(reply.response().asByteArray()).startsWith(0xEF, 0xBB, 0xBF);
        assertThat(reply.response().header("Content-Disposition"))
                .startsWith("attachment")
                .contains(".csv");
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(reply.text().substring(1)))
                .getRecords();
        assertThat(rows.stream().map(row -> row.get("target_display_name")))
                .containsExactly("'＝1", "'@SUM(A1)", "'-1", "'+1", "'=1+1", texts.get(0));
        assertThat(rows.get(5).get("reason")).isEqualTo("'\t" + texts.get(0) + "\nmore");
        assertThat(Json.parse(rows.get(4).get("metadata")).get("reason").asText())
                .isEqualTo("\t=1+1\nmore");
    }

    @Test
    @Alone
    void jsonLinesHoldsWhatTheListDoesAcrossSeveralBatches() {
        team.addMany(1000);
        team.addMany(30);
        List<JsonNode> listed = team.awaitLog("add_member", 1030);

        assertThat(team.owner().get(route + "?format=jsonl").text().lines().map(Json::parse))
                .isEqualTo(listed);
        assertThat(team.owner()
                        .get(route + "?format=jsonl&target_id="
                                + listed.get(7).get("target_id").asText())
                        .text()
                        .lines()
                        .map(Json::parse))
                .containsExactly(listed.get(7));
    }

    @Test
    void filtersAreReadAsInTheList() {
        assertThat(team.owner()
                        .get(route + "?since=2020-01-01T00:00:00+02:00&until=")
                        .text())
                .startsWith("\uFEFF\"id\",")
                .endsWith("\r\n")
                .hasLineCount(1);
        team.owner().get(route + "?format=xlsx").isInvalid("format");
        team.owner().get(route + "?since=yesterday").isInvalid("since");
        team.join("member").get(route).is("403 insufficient_role");
    }
}
