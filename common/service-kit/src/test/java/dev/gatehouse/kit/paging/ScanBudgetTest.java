package dev.gatehouse.kit.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The list's ids are the numbers from 1 to {@link #ROWS}. */
class ScanBudgetTest {
    private static final int ROWS = 21_000;

    private int read;

    record Body(Iterable<String> items, boolean last) {}

    @ParameterizedTest
    @CsvSource({"1, 200", "7, 50", "250, 1", "5250, 1", "5251, 50", "21000, 50", "99999, 50"})
    void pagesGiveEachMatchOnceAndNoneReadsMoreThanTheBudget(int every, long limit) {
        List<String> found = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Pager pager = Pager.overText("numbers", cursor, limit);
            read = 0;
            Page<String> page = pager.page(find(pager.above(), pager.rowsToFetch(), n -> n % every == 0), id -> id);

            assertThat(read).isLessThanOrEqualTo(Limits.SCANNED_ROWS + 250);
            assertThat(page.items()).hasSizeLessThanOrEqualTo((int) limit);
            found.addAll(page.items());
            cursor = page.nextCursor();
        }
        assertThat(found).isEqualTo(ids(n -> n % every == 0));
    }

    @ParameterizedTest
    @CsvSource({"1", "21", "7000", "99999"})
    void aStreamGivesEachMatchOnce(int every) {
        assertThat(ScanBudget.all("", (after, wanted) -> find(after, wanted, n -> n % every == 0), id -> id)
                        .flatMap(List::stream)
                        .toList())
                .isEqualTo(ids(n -> n % every == 0));
    }

    @Test
    void aFailureOfTheFirstBatchComesBeforeTheAnswerBegins() {
        IllegalStateException outage = new IllegalStateException("The names cannot be looked up");
        Stream<List<String>> batches = Stream.of(List.of("a")).map(batch -> {
            throw outage;
        });

        assertThatThrownBy(() -> StreamedJson.of(new ObjectMapper(), batches, items -> new Body(items, true)))
                .isSameAs(outage);
    }

    @Test
    void theWayWithFewRowsFinishesWhatAnotherBegan() {
        IntPredicate rare = n -> n % 10_000 == 100;

        Stretch<String> found = ScanBudget.find("", 51, List.of(way(n -> true, rare), way(rare, rare)));

        assertThat(found).isEqualTo(Stretch.of(ids(rare)));
        assertThat(read).isEqualTo(250 + 2);
    }

    /** A part is its matches, and after a colon, where it stopped. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OLDEST | ad    | bc   | abc
            OLDEST | a:c   | bde  | ab:c
            OLDEST | a:f   | :b   | a:b
            OLDEST | ac:c  | bde  | abc
            NEWEST | f:d   | ecb  | fe:d
            NEWEST | :a    | :e   | :e
            """)
    void mergedStretchesEndWhereTheFirstStopped(Order order, String one, String other, String merged) {
        assertThat(Stretch.merge(List.of(part(one), part(other)), order, 3, id -> id))
                .isEqualTo(part(merged));
    }

    @Test
    void aStreamedListIsWholeJsonAndAFailedOneIsNot() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        stream(Stream.of(List.of(), List.of("a", "b"), List.of(), List.of("c")), out);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualToIgnoringWhitespace("{\"items\":[\"a\",\"b\",\"c\"],\"last\":true}");

        out.reset();
        assertThatThrownBy(() -> stream(Stream.of("1", "2", "x").map(n -> List.of("" + Integer.parseInt(n))), out))
                .hasRootCauseInstanceOf(NumberFormatException.class);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .startsWith("{\"items\":[\"1\"")
                .doesNotContain("]");
    }

    private static void stream(Stream<List<String>> batches, ByteArrayOutputStream out) throws IOException {
        StreamedJson.of(new ObjectMapper(), batches, items -> new Body(items, true))
                .write(out);
    }

    private Stretch<String> find(String after, int wanted, IntPredicate matches) {
        return ScanBudget.find(after, wanted, List.of(way(n -> true, matches)));
    }

    private ScanBudget.Way<String> way(IntPredicate indexed, IntPredicate matches) {
        return (after, budget, wanted) -> {
            List<String> found = new ArrayList<>();
            int left = budget;
            for (int n = after.isEmpty() ? 1 : Integer.parseInt(after) + 1; n <= ROWS && found.size() < wanted; n++) {
                if (indexed.test(n)) {
                    read++;
                    if (matches.test(n)) {
                        found.add("" + n);
                    }
                    if (--left == 0 && found.size() < wanted) {
                        return new Stretch<>(found, "" + n);
                    }
                }
            }
            return Stretch.of(found);
        };
    }

    private static List<String> ids(IntPredicate matches) {
        return IntStream.rangeClosed(1, ROWS)
                .filter(matches)
                .mapToObj(n -> "" + n)
                .toList();
    }

    private static Stretch<String> part(String text) {
        String[] halves = text.split(":", -1);
        return new Stretch<>(
                halves[0].chars().mapToObj(Character::toString).toList(), halves.length > 1 ? halves[1] : null);
    }
}
