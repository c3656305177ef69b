package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads text that is not JSON: a table, or else a plain list. */
final class DelimitedText {
    private static final String OWN_HEADER = "\"user_id\",\"reason\",\"expires_at\"\r\n";
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]{0,200}(?=[\\r\\n])");
    private static final Pattern DOMAINS = Pattern.compile("(?i)\"?#domain\"?([,;\\t\\r\\n]|$)");

    private DelimitedText() {}

    /** How a file's first lines look under one separator. {@code score} is that of their header, or 0 if they have none. */
    private record Trial(char separator, int score, int width, boolean isMarkdown) {
        static Trial of(List<String> lines, char separator, Choices choices) {
            List<Line> head = lines.stream()
                    .map(line -> line.split(Pattern.quote(String.valueOf(separator)), Limits.IMPORT_COLUMNS + 1))
                    .map(cells -> new Line(0, List.of(cells)))
                    .toList();
            Optional<Line> header = Header.find(head, choices);
            return new Trial(
                    separator,
                    header.map(line -> Header.score(line, choices)).orElse(0),
                    header.map(List::of).orElse(head).stream()
                            .mapToInt(line -> line.cells().size())
                            .max()
                            .orElse(0),
                    separator == '|'
                            && head.stream()
                                    .anyMatch(line ->
                                            line.isRule() && line.cells().size() > 1));
        }

        /** Many ids hold a bar, so it is a separator only if the header or a rule shows that. */
        boolean isPossible() {
            return separator != '|' || isMarkdown || score > 1;
        }
    }

    static BanList.Format read(String text, RawRows rows) throws IOException {
        if (DOMAINS.matcher(text).lookingAt()) {
            throw Reason.INVALID_FILE.because(
                    "The file lists domains, and Gatehouse bans only users. Send Mastodon's list of blocked accounts instead.");
        }
        if (text.startsWith(OWN_HEADER)) {
            Tables.read(CsvLines.of(text, ','), Tables.Source.EXPORT, rows);
            return BanList.Format.CSV;
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        if (declared.lookingAt()) {
            return readTable(text.substring(declared.end()), declared.group(1).charAt(0), rows);
        }
        Choices choices = rows.columns().choices();
        List<String> head = text.lines()
                .filter(line -> !line.chars().allMatch(unit -> unit <= ' ' || unit == ',' || unit == ';'))
                .limit(Line.HEAD)
                .toList();
        Trial best = Stream.of(',', ';', '\t', '|')
                .map(separator -> Trial.of(head, separator, choices))
                .filter(Trial::isPossible)
                .max(Comparator.comparingInt(Trial::score)
                        .thenComparing(Trial::isMarkdown)
                        .thenComparingInt(Trial::width))
                .orElseThrow();
        if (best.score() == 0) {
            PlainLists.requireNoJson(text);
        }
        if (best.score() > 0 || best.isMarkdown() || !choices.all().isEmpty() || PlainLists.isTable(text)) {
            return readTable(text, best.separator(), rows);
        }
        Tables.read(new PlainLists(text), Tables.Source.LIST, rows);
        return BanList.Format.LIST;
    }

    private static BanList.Format readTable(String text, char separator, RawRows rows) throws IOException {
        if (separator == '"') {
            throw Reason.INVALID_FILE.because("The line sep= names a quote, which cannot be the separator.");
        }
        Tables.read(CsvLines.of(text, separator), Tables.Source.CSV, rows);
        return BanList.Format.CSV;
    }
}
