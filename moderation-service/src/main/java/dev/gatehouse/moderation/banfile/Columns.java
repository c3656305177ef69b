package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.FileColumn;
import dev.gatehouse.contract.error.FileColumn.Use;
import dev.gatehouse.contract.error.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Accounts for each column or JSON field of a file. One that was passed over could say that a ban was lifted, or when it ends. */
final class Columns {
    private static final List<Use> TERMS = List.of(Use.ID, Use.REASON, Use.END);

    private final List<Column> columns = new ArrayList<>();
    private final Choices choices;
    private boolean hasRows;
    private boolean hasBareId;

    Columns(Choices choices) {
        this.choices = choices;
    }

    static ApiException tooMany() {
        return Reason.INVALID_FILE.because(
                "The file has over " + Limits.IMPORT_COLUMNS + " columns or fields. Remove those that are not needed.");
    }

    Choices choices() {
        return choices;
    }

    /** Adds a column of the rows. {@code number} is null for a JSON field. */
    Column add(String heading, @Nullable Long number, Heading meaning) {
        Use use = choices.about(heading, number).orElseGet(() -> unlessChosen(meaning));
        hasRows = true;
        hasBareId |= meaning == Heading.BARE_ID && use == Use.ID && !choices.has(Use.ID);
        return add(new Column(heading, number, use));
    }

    /** Adds a field of the JSON object around the rows, which the caller can only ignore. */
    Column addOuter(String name, Use use) {
        return add(new Column(
                name,
                null,
                choices.about(name, null).filter(Use.IGNORED::equals).orElse(use)));
    }

    List<FileColumn> views() {
        return columns.stream().map(Column::view).toList();
    }

    /** Throws unless each column that holds anything is accounted for. Call it after the last row. */
    void requireAccountedFor() {
        for (Use term : TERMS) {
            if (hasRows && choices.has(term) && !has(term)) {
                throw ApiException.invalidField(
                        term.wireName() + "_column",
                        "must be the heading or the number of a column that no other parameter names. The file has "
                                + names(columns));
            }
            requireAtMostOne(term, "Name one in " + term.wireName() + "_column.");
        }
        requireAtMostOne(Use.LIST, "Name all but one in ignore_columns.");
        List<Column> unknown = filled(Use.UNKNOWN);
        if (!unknown.isEmpty()) {
            throw Reason.INVALID_FILE.because("It is not clear what is meant by " + names(unknown)
                    + ". Name each in id_column, reason_column, end_column or ignore_columns. " + advice(unknown));
        }
        if (hasRows && !has(Use.ID)) {
            throw Reason.INVALID_FILE.because("No column or field is called \"User ID\" or \"ID\"."
                    + " Name the one with the ids in id_column. The file has " + names(columns) + ".");
        }
    }

    private boolean has(Use use) {
        return columns.stream().anyMatch(column -> column.use() == use);
    }

    private Use unlessChosen(Heading meaning) {
        // In "id,user", the first may be the row's own number, and the second the user's id.
        if (meaning == Heading.PERSON && hasBareId) {
            return Use.UNKNOWN;
        }
        return TERMS.contains(meaning.use()) && choices.has(meaning.use()) ? Use.IGNORED : meaning.use();
    }

    private Column add(Column column) {
        if (columns.size() == Limits.IMPORT_COLUMNS) {
            throw tooMany();
        }
        columns.add(column);
        return column;
    }

    private void requireAtMostOne(Use use, String fix) {
        List<Column> rivals = filled(use);
        if (rivals.size() > 1) {
            throw Reason.INVALID_FILE.because(
                    "Each of " + names(rivals) + " could be the " + use.wireName() + ". " + fix);
        }
    }

    private List<Column> filled(Use use) {
        return columns.stream()
                .filter(column -> column.use() == use && column.holdsAnything())
                .toList();
    }

    private static String advice(List<Column> unknown) {
        if (unknown.stream().allMatch(column -> column.view().heading().isEmpty())) {
            return "A column with no header goes by its number. If all cells are ids, put each on a line of its own.";
        }
        return unknown.stream().anyMatch(column -> column.view().heading().endsWith(".*"))
                ? "If one of them lists the bans, call it \"bans\", and put it in the outermost object."
                : "Ignore one only if every row is a ban, whatever it says there.";
    }

    private static String names(List<Column> some) {
        return some.isEmpty() ? "none" : some.stream().map(Column::name).collect(Collectors.joining(", "));
    }
}
