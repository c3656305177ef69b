package dev.gatehouse.system.support;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A user with a mark in every text that they can write or be described in. The texts of others around them have no mark, and so must outlast
 * their erasure.
 */
public final class MarkedUser {
    private static final List<String> DATABASES = List.of("workspace", "moderation", "invite");

    /** It has only letters, so that it survives into the search keys. */
    public final String mark = "mark" + User.unique().replaceAll("\\d", "q");

    public final String address = mark + "@example.com";
    public final User user = User.named(
            "Mallory",
            "name",
            mark,
            "preferred_username",
            mark,
            "email",
            address,
            "picture",
            "https://example.com/" + mark);
    public final Team team = Team.create();
    public final User other = team.join("member");

    public MarkedUser() {
        team.add(user.known(), "member");
        user.post(team.path("members/update-profile"), Json.of("display_name_override", "own " + mark))
                .ok();
        user.post(team.path("blocks/create"), other.asTarget()).ok();
        other.post(team.path("blocks/create"), user.asTarget()).ok();
        Team.awaitBlocks(team.id(), 2);
    }

    /** Writes the texts. The user ends up timed out and banned from a channel in {@link #team}, and banned from another workspace. */
    public MarkedUser describe() {
        User owner = team.owner();
        keyed(
                owner,
                team.path("invites/create"),
                Json.of("invited_email", "Mallory <" + address.toUpperCase(Locale.ROOT) + ">", "label", mark));
        owner.post(team.path("members/update-profile"), user.asTarget("display_name_override", "given " + mark))
                .ok();
        keyed(user, team.path("reports/create"), other.asTarget("category", "spam", "comment", mark, "evidence", mark));
        keyed(other, team.path("reports/create"), user.asTarget("category", "hate", "comment", mark, "evidence", mark));
        // An open case would hold its texts.
        for (JsonNode found : team.cases(owner)) {
            owner.post(
                            team.path("cases/resolve"),
                            Json.of("case_id", found.get("id"), "action", "dismiss", "version", found.get("version")))
                    .ok();
        }
        keyed(owner, team.path("notes/create"), user.asTarget("text", mark));
        keyed(owner, team.path("notes/create"), other.asTarget("text", "Unrelated"));
        keyed(owner, team.path("warnings/create"), user.asTarget("reason", mark, "statement", mark));
        String appeal = keyed(
                        user,
                        "/me/appeals/create",
                        Json.of("sanction_id", user.sanctions().get(0).get("id"), "text", mark))
                .at("/appeal/id")
                .asText();
        owner.post(team.path("appeals/decide"), Json.of("appeal_id", appeal, "decision", "denied", "statement", mark))
                .ok();
        keyed(owner, team.general().path("bans/create"), user.asTarget("reason", mark));
        keyed(
                owner,
                team.path("timeouts/create"),
                user.asTarget("duration_hours", 24, "reason", mark, "statement", mark, "category", "hate"));
        owner.post(team.path("timeouts/update"), user.asTarget("reason", "new " + mark))
                .ok();
        describeElsewhere();
        keyed(Team.ROOT, user.onPlatform("ban"), Json.of("reason", "other", "reason_detail", mark));
        Team.ROOT.post(user.onPlatform("unban")).ok();
        return this;
    }

    public void erase() {
        Team.BACKEND.post(user.onPlatform("erase")).ok();
    }

    public static void awaitErased(User user) {
        await().atMost(Stack.PATIENCE)
                .until(() -> Team.ROOT
                        .get(user.onPlatform("erasure"))
                        .ok()
                        .at("/erasure/status")
                        .asText()
                        .equals("done"));
    }

    /** Does the same without the wait for requests under way, of which the caller must have none. */
    public static void awaitErasedWithoutGrace(User user) {
        skipGrace(user);
        awaitErased(user);
    }

    public static void skipGrace(User user) {
        String dueNow = "UPDATE erased_user SET due_at = now() WHERE user_id = '" + user.id()
                + "' AND due_at = erased_at + interval '6 s'";
        for (String database : List.of("moderation", "workspace", "invite")) {
            await().atMost(Stack.PATIENCE).until(() -> {
                boolean scheduled = Stack.shared().count(database, "erased_user WHERE user_id = ?", user.id()) == 1;
                Stack.shared().execute(database, dueNow);
                return scheduled;
            });
        }
    }

    /** Searches every column of the three databases, and returns the tables that hold the mark or one of the user's own blocks. */
    public Set<String> traces() {
        return DATABASES.stream()
                .flatMap(database -> traces(database).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public List<String> traces(String database) {
        List<String> found = new ArrayList<>();
        try (Connection connection = Stack.shared().database(database);
                Statement tables = connection.createStatement()) {
            ResultSet names = tables.executeQuery("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
            while (names.next()) {
                String table = names.getString(1);
                String ownBlock = table.startsWith("block") ? " OR blocker_id = '" + user.id() + "'" : "";
                try (Statement search = connection.createStatement()) {
                    if (search.executeQuery(
                                    "SELECT FROM %s t WHERE strpos(lower(t::text COLLATE \"C\"), '%s') > 0%s LIMIT 1"
                                            .formatted(table, mark, ownBlock))
                            .next()) {
                        found.add(table);
                    }
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return found;
    }

    private void describeElsewhere() {
        Team elsewhere = Team.ownedBy(team.owner());
        User owner = elsewhere.owner();
        elsewhere.add(user, "admin");
        keyed(user, elsewhere.path("invites/create"), Json.of("label", mark));
        owner.post(elsewhere.path("members/remove"), user.asTarget("reason", mark))
                .ok();
        owner.postFile(elsewhere.path("bans/import"), "ID,Reason\n" + user.id() + "," + mark)
                .ok();
        owner.post(elsewhere.path("bans/remove"), user.asTarget("reason", mark)).ok();
        elsewhere.add(user, "member");
        user.post(elsewhere.path("members/update-profile"), Json.of("display_name_override", mark))
                .ok();
        keyed(
                owner,
                elsewhere.path("bans/bulk-create"),
                Json.of("user_ids", List.of(user.id()), "reason", mark, "statement", mark));

        Team deleted = Team.ownedBy(owner);
        deleted.invite("invited_email", address);
        deleted.delete();
    }

    private static JsonNode keyed(User caller, String path, JsonNode body) {
        return caller.postOnce(User.unique(), path, body).ok();
    }
}
