package dev.gatehouse.system.upgrade;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The entries that CHANGELOG.md lists under Breaking for one version. */
final class Changelog {
    /* The first pattern that fits a break gives the names by which a user knows it. */
    private static final List<Pattern> NAMES = Stream.of(
                    ".*: the value (.+) is gone",
                    "values\\.([^:]+): .*",
                    "(?:send|receive) \\S+ (\\w+\\.\\w+)(?:[^:]*\\.(\\w+))?[^:.]*: .*",
                    "[A-Z]+ ([^ :]+) (?:parameter|\\d+ header) ([\\w-]+).*",
                    "[A-Z]+ ([^ :]+) (\\d+): .*",
                    "[A-Z]+ ([^ :]++)(?: [^:]*\\.(\\w+))?[^:.]*: .*",
                    "[^:]*?([^ :]+): .*")
            .map(Pattern::compile)
            .toList();
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    private final List<String> entries;

    Changelog(String text, String version) {
        entries =
                List.of(section(section(text, "## " + version), "### Breaking").split("(?m)^- ", -1));
    }

    /** Whether one entry has all the {@link #namesOf names} of the break, each as code. */
    boolean names(String finding) {
        return entries.stream()
                .map(entry -> CODE.matcher(entry)
                        .results()
                        .flatMap(code -> Stream.of(code.group(1).split("\\s+", -1)))
                        .toList())
                .anyMatch(words -> words.containsAll(namesOf(finding)));
    }

    /** Returns a lost value, or a chart value's path, or a route's path or an event's type with the field, if any. */
    static List<String> namesOf(String finding) {
        MatchResult match = NAMES.stream()
                .map(pattern -> pattern.matcher(finding))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow();
        return IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the text from the heading to the next of its level. */
    private static String section(String text, String heading) {
        String level = heading.substring(0, heading.indexOf(' ') + 1);
        Matcher section = Pattern.compile("(?ms)^" + Pattern.quote(heading) + "$(.*?)(?=^" + level + "|\\z)")
                .matcher(text);
        return section.find() ? section.group(1) : "";
    }
}
