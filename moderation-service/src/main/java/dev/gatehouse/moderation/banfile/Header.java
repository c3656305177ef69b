package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a table's header among its first lines. */
final class Header {
    private Header() {}

    /** Returns the line that has the most known headings. A title above it may well hold one too. */
    static Optional<Line> find(List<Line> head, Choices choices) {
        int best = -1;
        int bestScore = 0;
        for (int i = 0; i < head.size(); i++) {
            int score = score(head.get(i), choices);
            // Further down, a line with as many headings is the same header again, after some rows.
            boolean wins = score > bestScore || (score > 0 && score == bestScore && best == i - 1);
            if (wins && couldBeHeader(head.get(i), score, head.subList(0, i))) {
                best = i;
                bestScore = score;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(head.get(best));
    }

    /** Returns the line that seems to hold headings, although none is known. The caller is then asked what they mean. */
    static Optional<Line> unknown(List<Line> head, Choices choices) {
        return head.stream()
                .filter(line -> !choices.hasIdByNumber() && !line.isComment() && line.width() > 1)
                .max(Comparator.comparingInt(Line::width))
                .filter(line -> cells(line).noneMatch(IdCells::looksLikeId));
    }

    /** A line scores 2 or more if it names the ids, or has two other known headings. */
    static int score(Line line, Choices choices) {
        return cells(line)
                .mapToInt(cell -> choices.mentions(cell)
                        ? 2
                        : switch (Heading.of(cell)) {
                            case BARE_ID, ID -> 2;
                            case REASON, END -> 1;
                            // In a file without a header, "user" or "member" may be an ordinary cell.
                            case PERSON, NAME -> choices.hasIdByNumber() ? 0 : 1;
                            case AUTHOR, CREATED, HARMLESS, OTHER -> 0;
                        })
                .sum();
    }

    /** A remark may mention ids, and a user in a plain list may be called "uid" or "player". */
    private static boolean couldBeHeader(Line line, int score, List<Line> above) {
        if (line.isComment() && !IdCells.tidy(line.cell(0)).equals("#")) {
            return line.width() > 1
                    && cells(line).skip(1).anyMatch(cell -> Heading.of(cell) != Heading.OTHER)
                    && Heading.of(line.cell(0)) != Heading.OTHER;
        }
        long wordsAbove = above.stream()
                .filter(title -> !title.isComment() && !IdCells.hasSpace(IdCells.tidy(title.cell(0))))
                .count();
        return (score > 1 && line.width() > 1) || wordsAbove <= (score > 1 ? 1 : 0);
    }

    private static Stream<String> cells(Line line) {
        return line.cells().stream().limit(Math.min(line.width(), Limits.IMPORT_COLUMNS));
    }
}
