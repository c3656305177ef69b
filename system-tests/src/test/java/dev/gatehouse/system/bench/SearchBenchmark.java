package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Measures the member search in a large workspace, and the job that gives existing members their search keys. */
class SearchBenchmark {
    private static final int WITHOUT_KEYS = Population.LARGE / 10;

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void measure() throws IOException, SQLException {
        Report.begin();
        Stack stack = Stack.shareWithChartSettings();
        Wrk wrk = new Wrk(stack.gateway(0), Usage.of(stack));
        Population people = new Population(Population.LARGE);
        String lastTenth = String.valueOf(10_000_000 + people.size / 10 * 9);
        List<Job> jobs = Stream.of(
                        new Jobs(people).search(),
                        search("a word that nobody has", people, "nobody", "\"members\":[]"),
                        search("a word that everyone has", people, "user", people.user(40)),
                        search(
                                "a word that only the newest tenth have",
                                people,
                                lastTenth.substring(0, lastTenth.length() - (int) Math.log10(people.size / 10.0)),
                                people.user(people.size / 10 * 9)))
                .map(job -> new Job(job.name(), job.calls(), false, 1, 1))
                .toList();
        jobs.forEach(job -> wrk.run(job, 10));

        Report.table(String.format(Locale.ROOT, "One search at a time among %,d members", people.size));
        Map<String, Wrk.Run> runs = wrk.measure(jobs);
        measureBackfill(stack, wrk, people);

        assertThat(runs.values()).allMatch(run -> run.wrong() == 0);
    }

    private static Job search(String name, Population people, String query, String expected) {
        return Job.reading(
                name,
                List.of(Call.post(
                        people.team.path("members/list"),
                        people.team.owner().token(),
                        Json.of("limit", 50, "query", query),
                        expected)));
    }

    private static void measureBackfill(Stack stack, Wrk wrk, Population people) throws SQLException {
        Job check = new Jobs(people).check().asProbe();
        wrk.run(check, 20);
        double alone = wrk.run(check, 8).p99();
        stack.execute(
                "workspace",
                "UPDATE profile SET search_keys = NULL WHERE user_id >= '%s' AND user_id < '%s'"
                        .formatted(people.user(0), people.user(WITHOUT_KEYS)));
        long start = System.nanoTime();
        Wrk.Run beside = wrk.run(check, 8);
        await().atMost(Duration.ofMinutes(30))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> stack.count("workspace", "profile WHERE search_keys IS NULL AND user_id >= ?", "") == 0);
        Report.line(
                "%n- %,d profiles got their keys in %d s. Checks meanwhile: p99 %.1f ms, against %.1f ms before. Wrong or failed: %d",
                WITHOUT_KEYS,
                Duration.ofNanos(System.nanoTime() - start).toSeconds(),
                beside.p99(),
                alone,
                beside.wrong() + beside.errors());
    }
}
