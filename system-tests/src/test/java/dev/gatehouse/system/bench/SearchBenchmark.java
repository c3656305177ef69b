package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Measures the member search in a large workspace. */
class SearchBenchmark {
    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void measure() throws IOException {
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
                                "\"has_more\":true"))
                .map(job -> new Job(job.name(), job.calls(), false, 1, 1))
                .toList();
        jobs.forEach(job -> wrk.run(job, 10));

        Report.table(String.format(Locale.ROOT, "One search at a time among %,d members", people.size));
        Map<String, Wrk.Run> runs = wrk.measure(jobs);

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
}
