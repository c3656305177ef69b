package dev.gatehouse.system.plans;

import java.util.Map;
import java.util.Optional;

/**
 * A way to spread rows over workspaces, channels and users. Each is SQL for the row with the number {@code n}. A column gets its
 * value by its name or its type, so a new table is filled without being listed here.
 */
record Shape(int rows, String workspace, String channel, String user, String role) {
    static final String WORKSPACE = "00000000000000000000000LAW";
    static final String CHANNEL = "00000000000000000000000LAC";
    static final String USER = "the-user-who-is-everywhere";
    static final int MANY = 500;

    private static final String THE_WORKSPACE = "'" + WORKSPACE + "'";
    private static final String THE_CHANNEL = "'" + CHANNEL + "'";
    private static final String THE_USER = "'" + USER + "'";

    static final Shape ONE_ROW = new Shape(1, THE_WORKSPACE, THE_CHANNEL, THE_USER, "'OWNER'");
    static final Shape HUGE_WORKSPACE = new Shape(MANY, THE_WORKSPACE, THE_CHANNEL, "id", "'MEMBER'");
    static final Shape MANY_CHANNELS = new Shape(MANY, THE_WORKSPACE, "id", "id", "'MEMBER'");
    static final Shape USER_IN_MANY = new Shape(MANY, "id", "id", THE_USER, "'MEMBER'");

    private static final Map<String, String> CONSTANTS = Map.of(
            "scope", "'WORKSPACE'",
            "kind", "'BAN'",
            "state", "'ACTIVE'",
            "status", "'OPEN'",
            "type", "'PUBLIC'",
            "reviewer_rank", "'ADMIN'",
            "topic", "'MODERATION'",
            "hide_messages", "true",
            "position", "n",
            "search_keys", "chr(10) || id");

    static Shape pairs(int workspaces) {
        return new Shape(2 * workspaces, "md5('w' || n / 2)", "md5('c' || n / 2)", "id", "'MEMBER'");
    }

    /** Selects the rows, each with a number {@code n} above {@code last} and with an {@code id} that sorts like an old ULID. */
    String source(int last) {
        return "generate_series(%d, %d) AS n, concat('00', upper(md5(n::text))) AS id".formatted(last + 1, last + rows);
    }

    /** Empty for a column that may keep its default. */
    Optional<String> valueOf(String table, String column, String type, boolean required) {
        return Optional.ofNullable(
                        switch (column) {
                            case "id" ->
                                Map.of("workspace", workspace, "channel", channel)
                                        .get(table);
                            case "workspace_id", "scope_id", "record_key" -> workspace;
                            case "channel_id" -> channel;
                            case "user_id",
                                    "actor_id",
                                    "target_id",
                                    "author_id",
                                    "blocker_id",
                                    "reporter_id",
                                    "created_by" -> user;
                            case "role" -> role;
                            case "finished_at" -> "now()";
                            case "metadata", "data", "result" -> "'{}'";
                            default -> CONSTANTS.get(column);
                        })
                .or(() -> required ? Optional.of(byType(column, type)) : Optional.empty());
    }

    private static String byType(String column, String type) {
        return switch (type) {
            case "text" -> "id";
            case "boolean" -> "false";
            case "integer", "bigint" -> "n";
            case "timestamp with time zone" ->
                "now() + interval '" + (column.equals("expires_at") ? "1" : "-1") + " hour'";
            default -> "'{}'";
        };
    }
}
