package dev.gatehouse.moderation.banfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static final String USER = "m.policy.rule.user";

    @Test
    void onlyTheRulesAboutSingleUsersAreBans() {
        Reading read = read(
                rule(USER, "a", 1, "@a:x.org"),
                rule("org.matrix.mjolnir.rule.user", "b", 1, "@b:x.org"),
                rule("m.room.rule.user", "c", 1, "@*:bad.org"),
                rule("m.policy.rule.server", "a", 1, "bad.org"),
                event(USER, "e", 1, ""),
                member("@mod:x.org", 1, "join"),
                member("@rude:x.org", 1, "ban"));

        assertThat(read.bans()).containsExactly("@a:x.org / spam / null", "@b:x.org / spam / null");
        assertThat(read.list().skipped().skipped()).isEqualTo(Map.of("withdrawn", 1L, "invalid_row", 3L));
        assertThat(read.problems())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("3: Entry 3").contains("pattern"),
                        second -> assertThat(second).contains("about a server"),
                        third -> assertThat(third).contains("own room"));
    }

    @Test
    void theNewestEventAboutARuleCountsInAnyOrder() {
        Reading read = read(
                rule(USER, "a", 1, "@a:x.org"),
                event(USER, "a", 2, ""),
                event(USER, "b", 2, ""),
                rule(USER, "b", 1, "@b:x.org"),
                rule(USER, "c", 3, "@c:x.org"),
                event(USER, "c", 2, ""),
                "{'type': 'm.room.redaction', 'redacts': '$d1', 'content': {}}",
                rule(USER, "d", 1, "@d:x.org"));

        assertThat(read.ids()).containsExactly("@c:x.org");
        assertThat(read.list().skipped().skipped()).isEqualTo(Map.of("withdrawn", 3L));
    }

    @Test
    void aRoomWithoutRulesGivesItsBannedMembers() {
        Reading read = read(member("@a:x.org", 1, "ban"), member("@b:x.org", 1, "ban"), member("@b:x.org", 2, "leave"));

        assertThat(read.bans()).containsExactly("@a:x.org / rude / null");
        assertThatThrownBy(() -> read(member("@a:x.org", 1, "join"))).hasMessageContaining("no banned member");
    }

    @Test
    void aChatThatElementExportedIsRead() {
        String export =
                "{'room_name': 'R', 'room_creator': 'a', 'topic': 't', 'export_date': '1/2/2026', 'exported_by': 'a', 'messages': [%s]}"
                        .formatted(member("@a:x.org", 1, "ban"));

        assertThat(Reading.of(export.replace('\'', '"')).ids()).containsExactly("@a:x.org");
    }

    @Test
    void whatElseARuleSaysMustBeAccountedFor() {
        assertThatThrownBy(() -> read(
                        event(USER, "a", 1, "'entity': '@a:x.org', 'recommendation': 'm.ban', 'expiry': 1900000000")))
                .hasMessageContaining("\"content.expiry\"");
    }

    private static String rule(String type, String key, int time, String entity) {
        return event(type, key, time, "'entity': '" + entity + "', 'recommendation': 'm.ban', 'reason': 'spam'");
    }

    private static String member(String user, int time, String membership) {
        return event(
                "m.room.member",
                user,
                time,
                "'membership': '" + membership + "', 'displayname': 'x', 'reason': 'rude'");
    }

    private static String event(String type, String key, int time, String content) {
        return "{'content': {%s}, 'type': '%s', 'state_key': '%s', 'origin_server_ts': %d, 'event_id': '$%3$s%4$d', 'user_id': '@mod:x.org'}"
                .formatted(content, type, key, time);
    }

    private static Reading read(String... events) {
        return Reading.of(("[" + String.join(",\n", events) + "]").replace('\'', '"'));
    }
}
