package dev.gatehouse.workspace.search;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Gives a renamed user's memberships their new words in {@code member_word}. Until that is done, every search tries the
 * user, so they are found by the new name at once.
 */
@Singleton
class Renamings {
    private static final int USERS_PER_ROUND = 500;
    private static final int WORKSPACES_PER_TURN = 100;

    /* The lock keeps a membership from ending before its words are written, which would leave them behind. */
    private static final String MEMBERSHIPS =
            "SELECT workspace_id FROM member WHERE user_id = ? AND workspace_id > ? ORDER BY workspace_id LIMIT %d FOR KEY SHARE"
                    .formatted(WORKSPACES_PER_TURN);
    private static final String DROP_WORDS = """
            DELETE FROM member_word WHERE ctid = ANY (ARRAY (
                SELECT ctid FROM member_word WHERE indexed_by(user_id) AND user_id = ? AND workspace_id > ? AND workspace_id <= ?))
            """;
    private static final String ADD_WORDS = """
            INSERT INTO member_word
            SELECT workspace_id, word, user_id
            FROM (SELECT user_id, search_keys FROM profile WHERE user_id = ? OFFSET 0) p, search_words(search_keys) AS word, unnest(?) AS workspace_id
            ON CONFLICT DO NOTHING
            """;

    private final Sql sql;

    Renamings(Sql sql) {
        this.sql = sql;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void index() {
        Outages.tolerate(
                "The indexing of new names",
                () -> sql.list(
                                "SELECT user_id FROM renamed_profile ORDER BY due_at LIMIT " + USERS_PER_ROUND
                                        + " FOR UPDATE SKIP LOCKED",
                                row -> row.user("user_id"))
                        .forEach(user -> sql.unlessLocked(() -> takeTurn(user))));
    }

    private void takeTurn(UserId user) {
        // A join locks the profile too, by its foreign key. So none that has read the old words is still under way.
        if (sql.any("SELECT FROM profile WHERE user_id = ? FOR UPDATE SKIP LOCKED", user)) {
            sql.first(
                            "SELECT last_workspace FROM renamed_profile WHERE user_id = ?",
                            row -> row.text("last_workspace"),
                            user)
                    .ifPresent(after -> rewrite(user, after));
        }
    }

    private void rewrite(UserId user, String after) {
        List<String> workspaces = sql.list(MEMBERSHIPS, row -> row.text("workspace_id"), user, after);
        String last = workspaces.isEmpty() ? after : workspaces.get(workspaces.size() - 1);
        sql.update(DROP_WORDS, user, after, last);
        sql.update(ADD_WORDS, user, workspaces);
        if (workspaces.size() < WORKSPACES_PER_TURN) {
            sql.update("DELETE FROM renamed_profile WHERE user_id = ?", user);
        } else {
            sql.update("UPDATE renamed_profile SET last_workspace = ?, due_at = now() WHERE user_id = ?", last, user);
        }
    }
}
