package dev.gatehouse.moderation.sanction;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.model.Category;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads and writes the table {@code sanction_explanation}. */
@Singleton
class Explanations {

    private static final String UPSERT = """
            INSERT INTO sanction_explanation SELECT * FROM unnest(?, ?, ?, ?::boolean[])
            ON CONFLICT (sanction_id) DO UPDATE
            SET (statement, category, automated) = (excluded.statement, excluded.category, excluded.automated)
            """;

    private final Sql sql;

    Explanations(Sql sql) {
        this.sql = sql;
    }

    /** Returns the sanctions with their explanations, in the same order. */
    List<Sanction> attachTo(List<Sanction> sanctions) {
        if (sanctions.isEmpty()) {
            return sanctions;
        }
        Map<String, Explanation> found = sql
                .list(
                        "SELECT * FROM sanction_explanation WHERE sanction_id = ANY (?)",
                        row -> Map.entry(row.text("sanction_id"), from(row)),
                        column(sanctions, Sanction::id))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return sanctions.stream()
                .map(sanction -> sanction.explainedBy(found.get(sanction.id().value())))
                .toList();
    }

    void save(List<Sanction> sanctions) {
        if (!sanctions.isEmpty()) {
            sql.update(
                    UPSERT,
                    column(sanctions, Sanction::id),
                    column(sanctions, sanction -> sanction.grounds().statement()),
                    column(sanctions, sanction -> sanction.grounds().category()),
                    column(sanctions, sanction -> sanction.grounds().automated()));
        }
    }

    private static Explanation from(Row row) {
        Category category = row.textOrNull("category") == null ? null : row.constant("category", Category.class);
        return new Explanation(row.textOrNull("statement"), category, row.flag("automated"));
    }
}
