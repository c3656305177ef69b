package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads text that is not JSON: a table if it has a header, and a plain list otherwise. */
final class DelimitedText {
    private static final String OWN_HEADER = "\"user_id\",\"reason\",\"expires_at\"\r\n";
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]{0,200}(?=[\\r\\n])");
    private static final Pattern DOMAINS = Pattern.compile("(?i)\"?#domain\"?([,;\\t\\r\\n]|$)");

    private DelimitedText() {}

    static BanList.Format read(String text, @Nullable String idColumn, RawRows rows) throws IOException {
        if (DOMAINS.matcher(text).lookingAt()) {
            throw Reason.INVALID_FILE.because(
                    "The file lists domains, and Gatehouse bans only users. Send Mastodon's list of blocked accounts instead.");
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String body = isDeclared ? text.substring(declared.end()) : text;
        Optional<Character> separator =
                isDeclared ? Optional.of(declared.group(1).charAt(0)) : separatorOf(body, idColumn);
        if (separator.isEmpty()) {
            PlainLists.read(body, rows);
            return BanList.Format.LIST;
        }
        if (separator.get() == '"') {
            throw Reason.INVALID_FILE.because("The line sep= names a quote, which cannot be the separator.");
        }
        CsvLines lines = new CsvLines(body, separator.get());
        Tables.read(
                Line.head(lines),
                lines,
                idColumn,
                body.startsWith(OWN_HEADER) ? Tables.Source.EXPORT : Tables.Source.CSV,
                rows);
        return BanList.Format.CSV;
    }

    /** Returns the separator that gives a header the most columns, or empty if the file is a plain list. */
    private static Optional<Character> separatorOf(String text, @Nullable String idColumn) throws IOException {
        Character best = null;
        int widest = 0;
        for (char separator : SEPARATORS) {
            List<Line> head = readableHead(text, separator);
            // Many ids hold a bar, so it counts as a separator only in a header with a known heading beside the id's.
            int width = Header.find(head, idColumn)
                    .filter(line -> separator != '|'
                            || line.cells().stream()
                                            .limit(Line.MAX_COLUMNS)
                                            .filter(cell -> Heading.of(cell) != Heading.OTHER)
                                            .count()
                                    > 1)
                    .map(line -> Line.HEAD * line.width() + (line.cells().size() > 1 ? 1 : 0))
                    .orElse(
                            idColumn == null || separator == '|'
                                    ? 0
                                    : Math.min(
                                            Line.HEAD - 1,
                                            head.stream()
                                                    .mapToInt(Line::width)
                                                    .max()
                                                    .orElse(1)));
            if (width > widest) {
                best = separator;
                widest = width;
            }
        }
        return Optional.ofNullable(best);
    }

    private static List<Line> readableHead(String text, char separator) throws IOException {
        List<Line> head = new ArrayList<>();
        CsvLines lines = new CsvLines(text, separator);
        try {
            while (head.size() < Line.HEAD && lines.hasNext()) {
                head.add(lines.next());
            }
        } catch (ApiException e) {
            // Under the wrong separator, quotes seem misplaced. Under the right one, the real reading will refuse the
            // file.
        }
        return head;
    }
}
