package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules that compiled classes do not show, and so are checked on the text of the sources. */
class SourceRulesTest {
    private static final List<Path> SOURCES = ArchitectureTest.MODULES.stream()
            .flatMap(module -> files(module, ".java").stream())
            .toList();
    /* Each service began with a V2. These two share the number with workspace-service's. */
    private static final List<String> FIRST_MIGRATIONS = List.of("V2__moderation.sql", "V2__invites.sql");
    /* The formatter closes a switch at the indentation of the line that opened it. */
    private static final Pattern SWITCH = Pattern.compile("(?m)^( *+).*switch \\(.*\\n(?:\\1 .*\\n|\\n)*+");

    @Test
    void noSwitchOverEventTypesOrKindsHasADefault() {
        Pattern label = Pattern.compile("case (" + constants("EventType") + "|" + constants("SanctionKind") + "|"
                + constants("Topic") + ")\\b");

        assertThat(filesWhere(text -> SWITCH.matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(body -> body.matches("(?s).*\\bdefault(:| ->).*")
                                && label.matcher(body).find())))
                .as(
                        "List every case in these switches. A default would take the next event or kind for something that it is not")
                .isEmpty();
    }

    @Test
    void noCodeComparesAKindOfSanction() {
        assertThat(filesMatching("([!=]= |equals\\()SanctionKind\\.|SanctionKind\\.\\w+( [!=]=|\\.equals)"))
                .as("Give SanctionKind a field for what differs, or switch over all kinds")
                .isEmpty();
    }

    @Test
    void everyEventIsPublished() {
        // A sanction's events are published through its kind.
        List<String> publishers = SOURCES.stream()
                .map(Shell::read)
                .filter(text -> text.matches("(?s).*(outbox\\.append\\(|new NewEvent\\(|enum SanctionKind).*"))
                .toList();

        assertThat(Stream.of(constants("EventType").split("\\|", -1))
                        .filter(type -> publishers.stream().noneMatch(text -> text.contains("EventType." + type))))
                .as("Call outbox.append for each of these events, in the transaction of the change that it describes")
                .isEmpty();
    }

    @Test
    void inForceIsDefinedOnce() {
        assertThat(filesMatching("(until|expires_at) IS NULL OR"))
                .as("Use InForce or RestrictionSql for a sanction whose time is not up")
                .isEmpty();
    }

    @Test
    void membersAreWrittenInOnePlace() {
        assertThat(filesMatching("(INSERT INTO|UPDATE|DELETE FROM) member\\b"))
                .as("Change members through Roster")
                .containsExactly("MemberRepository.java");
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(SOURCES.stream()
                        .map(Path::getParent)
                        .distinct()
                        .filter(folder -> !Files.exists(folder.resolve("package-info.java"))))
                .as("Add a package-info.java with one sentence on what the package is for")
                .isEmpty();
    }

    @Test
    void migrationNumbersCountUpAcrossAllModules() {
        List<Integer> numbers = ArchitectureTest.MODULES.stream()
                .flatMap(module -> files(module, "").stream())
                .map(file -> file.getFileName().toString())
                .filter(name -> name.matches("V\\d+__.*") && !FIRST_MIGRATIONS.contains(name))
                .map(name -> Integer.valueOf(name.replaceAll("^V|__.*", "")))
                .toList();

        assertThat(numbers)
                .as("Give a new migration the next number that no module has used, or Flyway will refuse the upgrade")
                .doesNotHaveDuplicates();
    }

    private static String constants(String type) {
        Path file = SOURCES.stream()
                .filter(source -> source.endsWith(type + ".java"))
                .findFirst()
                .orElseThrow();
        return String.join(
                "|",
                Pattern.compile("(?m)^ {4}([A-Z_]+)\\(")
                        .matcher(Shell.read(file))
                        .results()
                        .map(constant -> constant.group(1))
                        .toList());
    }

    private static List<String> filesMatching(String regex) {
        return filesWhere(Pattern.compile(regex).asPredicate());
    }

    private static List<String> filesWhere(Predicate<String> text) {
        return SOURCES.stream()
                .filter(file -> text.test(Shell.read(file)))
                .map(file -> file.getFileName().toString())
                .toList();
    }

    private static List<Path> files(String module, String extension) {
        try (Stream<Path> files = Files.walk(Stack.CHECKOUT.resolve(module).resolve("src/main"))) {
            return files.filter(file -> file.toString().endsWith(extension)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
