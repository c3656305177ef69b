package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.sql.SQLException;
import java.util.List;

/**
 * What the first release did not store: search keys, former members, names that can be shown, summaries of messages and some
 * indexes. The second added these while it served, so it can be stopped half-way.
 */
final class Backfills {
    private static final String BLANK = "\u3164";

    private final Place place;
    private final Person blank;
    private final Person leaver;
    private final Person blankLeaver;
    private final Person banned;

    /** Each service has an index that is missing, and one whose build was interrupted. */
    private record Indexes(String database, String missing, String invalid) {
        static final List<Indexes> ALL = List.of(
                new Indexes("workspace", "member_owners", "message_by_mention"),
                new Indexes("moderation", "sanction_by_channel", "audit_all_by_actor"),
                new Indexes("invite", "invite_addressed", "invite_usable"));
    }

    Backfills(Stack stack) {
        place = Place.found(stack, "early");
        blank = place.join(Person.named(stack, "early-blank", BLANK));
        leaver = place.join(Person.named(stack, "early-leaver", "María Keller"));
        blankLeaver = place.join(Person.named(stack, "early-nameless", BLANK));
        banned = place.join(place.person("banned"));
        place.gateway()
                .post(banned, place.path("/members/update-profile"), Json.of("display_name_override", "Late Bloomer"))
                .ok();
        place.asOwner("/bans/create", banned.asTarget()).ok();
        place.gateway().post(leaver, place.path("/leave")).ok();
        place.gateway().post(blankLeaver, place.path("/leave")).ok();
    }

    /** Takes the second release's data back to where its background jobs were half-way. No service may be running. */
    void undoHalf(Stack stores) throws SQLException {
        stores.execute(
                "workspace",
                "UPDATE profile SET search_keys = NULL WHERE user_id < 'club-n'",
                "UPDATE former_member SET search_keys = NULL WHERE user_id < 'club-n'",
                "UPDATE member SET search_keys = NULL WHERE user_id < 'club-n'",
                "UPDATE workspace SET search_keys = NULL WHERE name LIKE '%Zürich'",
                "UPDATE workspace SET who_can_see_emails = NULL WHERE who_can_see_emails = 'EVERYONE'",
                "UPDATE profile SET display_name = name, search_keys = NULL WHERE name = '" + BLANK + "'",
                "UPDATE former_member SET display_name = '%s', search_keys = NULL WHERE user_id = '%s'"
                        .formatted(BLANK, blankLeaver.id()),
                "DELETE FROM former_member WHERE user_id IN ('%s', '%s')".formatted(leaver.id(), banned.id()),
                "DELETE FROM former_member_backfill",
                "INSERT INTO former_member_backfill VALUES ('" + place.id() + "', '')",
                "DELETE FROM message_summary WHERE first_position = (SELECT max(first_position) FROM message_summary)");
        for (Indexes indexes : Indexes.ALL) {
            stores.execute(
                    indexes.database(),
                    "DROP INDEX " + indexes.missing(),
                    "UPDATE pg_index SET indisvalid = false WHERE indexrelid = '" + indexes.invalid() + "'::regclass");
        }
    }

    void assertPeopleAreFound() {
        assertThat(place.members("status", "former", "query", "keller")).containsExactly(leaver.id());
        assertThat(place.members("status", "former", "query", "@example.com"))
                .containsExactlyInAnyOrder(leaver.id(), blankLeaver.id());
        assertThat(place.members("status", "banned", "query", "bloomer")).containsExactly(banned.id());
        assertThat(Json.each(place.list("bans", "query", "bloomer"), "user_id")).containsExactly(banned.id());
        assertThat(Json.each(place.list("members", "query", "blank"), "display_name"))
                .containsExactly(blank.id());
        assertThat(Json.each(place.list("members", "status", "former", "query", "nameless"), "display_name"))
                .containsExactly(blankLeaver.id());

        assertThat(place.members("query", "earlyowner")).containsExactly("early-owner");
        assertThat(place.members("query", "owner early")).containsExactly("early-owner");

        place.asOwner("/bans/remove", banned.asTarget("restore_membership", true))
                .ok();

        assertThat(place.members("status", "active", "query", "bloomer")).containsExactly(banned.id());
    }

    static void assertTablesAreWhole(Stack stack) throws SQLException {
        for (Indexes indexes : Indexes.ALL) {
            for (String name : List.of(indexes.missing(), indexes.invalid())) {
                assertThat(stack.count(
                                indexes.database(), "pg_index WHERE indisvalid AND indexrelid = to_regclass(?)", name))
                        .as(name)
                        .isOne();
            }
        }
        assertThat(stack.count("workspace", "message_summary WHERE total = ?::int", "128"))
                .isEqualTo(Community.BACKLOG / 128);
        // The second release ended each row's keys with an entry that starts with a carriage return, and is no word.
        assertThat(stack.count("workspace", """
                search_word FULL JOIN (
                    SELECT workspace_id, word, subject_id, former FROM (
                        SELECT '#' AS workspace_id, id AS subject_id, false AS former, search_keys FROM workspace
                        UNION ALL SELECT '', user_id, false, search_keys FROM profile
                        UNION ALL SELECT workspace_id, user_id, false, search_keys FROM member
                        UNION ALL SELECT workspace_id, user_id, true, search_keys FROM former_member) keyed,
                        unnest(string_to_array(search_keys, chr(10))) AS word
                    WHERE word <> '' AND NOT starts_with(word, ?)) expected USING (workspace_id, word, subject_id, former)
                WHERE search_word.word IS NULL OR expected.word IS NULL
                """, "\r"))
                .as("Words that differ from the rows' keys")
                .isZero();
    }
}
