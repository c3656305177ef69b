package dev.gatehouse.moderation.sanction;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.model.Category;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.List;

/** Reads and writes the table {@code sanction_explanation}. The same read finds the import that made a sanction. */
@Singleton
class Explanations {

    private static final String UPSERT = """
            INSERT INTO sanction_explanation SELECT * FROM unnest(?, ?, ?, ?::boolean[])
            ON CONFLICT (sanction_id) DO UPDATE
            SET (statement, category, automated) = (excluded.statement, excluded.category, excluded.automated)
            """;

    private static final String READ = """
            SELECT e.*, (SELECT import_id FROM imported_ban WHERE sanction_id = s.id) FROM unnest(?) WITH ORDINALITY AS s (id, position)
            LEFT JOIN LATERAL (SELECT * FROM sanction_explanation WHERE sanction_id = s.id OFFSET 0) e ON true
            ORDER BY s.position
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
        Iterator<Sanction> inOrder = sanctions.iterator();
        return sql.list(
                READ,
                row -> inOrder.next().with(from(row), row.textOrNull("import_id")),
                column(sanctions, Sanction::id));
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
