package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs jobs against one server with wrk. */
record Wrk(String url, Usage usage) {
    private static final int SECONDS = Integer.getInteger("gatehouse.bench.seconds", 8);
    private static final int RUNS = Integer.getInteger("gatehouse.bench.runs", 3);
    private static final Pattern JOBS = Pattern.compile(System.getProperty("gatehouse.bench.jobs", ""));
    private static final Path CALLS = Path.of("target/benchmark-calls.tsv");

    /** {@code cpu} is each process's microseconds for one item. */
    record Run(double perSecond, double p50, double p99, long wrong, long errors, long rss, Map<String, Long> cpu) {}

    /** Runs the jobs one after another until that much time has passed. */
    void warmUp(List<Job> jobs, int seconds) {
        Instant end = Instant.now().plusSeconds(Integer.getInteger("gatehouse.bench.warm-up", seconds));
        while (Instant.now().isBefore(end)) {
            jobs.stream().filter(Wrk::isChosen).forEach(job -> run(job, SECONDS));
        }
    }

    /** Returns each job's run with the median rate. Wrong answers and errors are summed over all runs. */
    Map<String, Run> measure(List<Job> jobs) {
        Map<String, Run> medians = new HashMap<>();
        for (Job job : jobs.stream().filter(Wrk::isChosen).toList()) {
            List<Run> runs = Stream.generate(() -> run(job, SECONDS))
                    .limit(RUNS)
                    .sorted(Comparator.comparing(Run::perSecond))
                    .toList();
            Run median = runs.get(RUNS / 2);
            medians.put(job.name(), median);
            Report.line(
                    "| %s | %,.0f | %,.0f to %,.0f | %.1f | %.1f | %d | %d | %d | %s |",
                    job.name(),
                    median.perSecond(),
                    runs.get(0).perSecond(),
                    runs.get(RUNS - 1).perSecond(),
                    median.p50(),
                    median.p99(),
                    runs.stream().mapToLong(Run::wrong).sum(),
                    runs.stream().mapToLong(Run::errors).sum(),
                    median.rss(),
                    median.cpu());
        }
        return medians;
    }

    Run run(Job job, int seconds) {
        try {
            Files.write(CALLS, job.calls().get().stream().map(Call::toLine).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Long> before = usage.cpuMicros();
        Shell.Result result = Shell.run(
                Path.of("."),
                Map.of(),
                "wrk",
                "-t1",
                "-c" + job.connections(),
                "-d" + seconds + "s",
                "--timeout",
                "10s",
                "-s",
                "src/test/resources/benchmark/requests.lua",
                url,
                "--",
                CALLS.toString(),
                job.once() ? "once" : "random");
        assertThat(result.status()).as(result.output()).isZero();
        List<String> lines = result.output().lines().toList();
        JsonNode counts = Json.parse(lines.get(lines.size() - 1));
        if (!lines.get(lines.size() - 2).isEmpty()) {
            System.out.println("An unexpected answer to " + job.name() + ": " + lines.get(lines.size() - 2));
        }
        long wrong = counts.get("wrong").asLong();
        long errors = counts.get("errors").asLong();
        long items = Math.max(1, counts.get("requests").asLong() - wrong - errors) * job.items();
        Map<String, Long> cpu = usage.cpuMicros();
        cpu.replaceAll((name, micros) -> (micros - before.get(name)) / items);
        return new Run(
                items * 1e6 / counts.get("micros").asLong(),
                counts.get("p50").asLong() / 1e3,
                counts.get("p99").asLong() / 1e3,
                wrong,
                errors,
                usage.megabytes("VmRSS").values().stream()
                        .mapToLong(Long::longValue)
                        .sum(),
                cpu);
    }

    private static boolean isChosen(Job job) {
        return JOBS.matcher(job.name()).find();
    }
}
