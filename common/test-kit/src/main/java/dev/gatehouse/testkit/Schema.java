package dev.gatehouse.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables and indexes that a service's SQL files create, read from their text. */
record Schema(String sql) {
    private static final Pattern TABLE =
            Pattern.compile("(?is)CREATE\\s+(?:UNLOGGED\\s+)?TABLE\\s+(?:IF NOT EXISTS\\s+)?\"?(\\w+)([^;]*)");
    private static final Pattern DROPPED = Pattern.compile("(?i)DROP\\s+TABLE\\s+(?:IF EXISTS\\s+)?([^;]+)");
    private static final Pattern RENAMED = Pattern.compile("(?i)ALTER\\s+TABLE\\s+(\\w+)\\s+RENAME\\s+TO\\s+(\\w+)");

    static Schema read(Path... folders) {
        StringBuilder sql = new StringBuilder();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    sql.append(Files.readString(file).replaceAll("--.*", "")).append(";\n");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        String underTodaysNames = sql.toString();
        for (MatchResult renamed : RENAMED.matcher(sql).results().toList()) {
            underTodaysNames = underTodaysNames.replaceAll("\\b" + renamed.group(1) + "\\b", renamed.group(2));
        }
        return new Schema(underTodaysNames);
    }

    Set<String> tables() {
        Set<String> tables = TABLE.matcher(sql)
                .results()
                .map(table -> table.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        DROPPED.matcher(sql)
                .results()
                .flatMap(dropped -> Stream.of(dropped.group(1).split("\\W+", -1)))
                .forEach(tables::remove);
        return tables;
    }

    /**
     * Whether a key or an index of all rows starts with {@code workspace_id}, which a purge needs so as not to read the whole
     * table.
     */
    boolean isIndexedByWorkspace(String table) {
        Pattern key = Pattern.compile(
                "(?i)(PRIMARY KEY|UNIQUE)\\s*\\(\\s*workspace_id\\b|[(,]\\s*workspace_id\\s[^,]*(PRIMARY KEY|UNIQUE)");
        Pattern index = Pattern.compile("(?i)\\sON\\s+" + table + "\\s*\\(\\s*workspace_id\\b[^;]*");
        return TABLE.matcher(sql)
                        .results()
                        .anyMatch(found -> found.group(1).equals(table)
                                && key.matcher(found.group(2)).find())
                || index.matcher(sql)
                        .results()
                        .anyMatch(found ->
                                !found.group().matches("(?is).*WHERE(?!\\s+indexed_by\\(workspace_id\\)\\s*$).*"));
    }

    boolean hasChannelId(String table) {
        return hasColumn(table, "channel_id");
    }

    boolean hasUserColumn(String table) {
        return hasColumn(
                table, "(user|actor|author|owner|blocker|blocked|reporter|subject|target)_ids?|\\w+_by|\\w*email");
    }

    /** Also sees the columns that a later migration adds. */
    private boolean hasColumn(String table, String name) {
        Pattern column = Pattern.compile("\\b(" + name + ")\\b");
        return Pattern.compile("(?is)(?:CREATE|ALTER)\\s+(?:UNLOGGED\\s+)?TABLE\\s+(?:IF NOT EXISTS\\s+)?\"?" + table
                        + "\\b([^;]*)")
                .matcher(sql)
                .results()
                .anyMatch(found -> column.matcher(found.group(1)).find());
    }
}
