package dev.gatehouse.moderation.banfile;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.FileColumn.Use;
import dev.gatehouse.contract.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the caller said that the columns are. */
record Choices(List<Choice> all) {
    /** {@code keys} are those of a heading or of a JSON path, or else a column's number. */
    record Choice(Use use, List<String> keys, boolean isNumber) {
        boolean names(List<String> path, @Nullable Long number) {
            if (isNumber && number != null) {
                return keys.get(0).equals(number.toString());
            }
            // Ignoring a JSON object ignores all that is inside it.
            return keys.equals(use == Use.IGNORED ? path.subList(0, Math.min(keys.size(), path.size())) : path);
        }
    }

    static Choices of(ReadOptions options) {
        return new Choices(Stream.of(
                        choices(Use.ID, Stream.ofNullable(options.idColumn())),
                        choices(Use.REASON, Stream.ofNullable(options.reasonColumn())),
                        choices(Use.END, Stream.ofNullable(options.endColumn())),
                        choices(
                                Use.IGNORED,
                                Stream.of(requireNonNullElse(options.ignoreColumns(), "")
                                        .split(",", -1))))
                .flatMap(some -> some)
                .toList());
    }

    /** Returns what the caller said about a column. A JSON field has no {@code number}. */
    Optional<Use> about(String heading, @Nullable Long number) {
        List<String> path = all.isEmpty() ? List.of() : Heading.keys(heading);
        return all.stream()
                .filter(choice -> choice.names(path, number))
                .map(Choice::use)
                .findFirst();
    }

    boolean has(Use use) {
        return all.stream().anyMatch(choice -> choice.use() == use);
    }

    /** Whether the caller gave this heading, which shows that its line is the header. */
    boolean mentions(String heading) {
        return about(heading, 0L).isPresent();
    }

    boolean hasIdByNumber() {
        return all.stream().anyMatch(choice -> choice.use() == Use.ID && choice.isNumber());
    }

    private static Stream<Choice> choices(Use use, Stream<String> names) {
        return names.map(Text::trim)
                .filter(name -> !name.isEmpty())
                .map(name -> new Choice(use, Heading.keys(name), name.matches("[1-9]\\d?|100")));
    }
}
