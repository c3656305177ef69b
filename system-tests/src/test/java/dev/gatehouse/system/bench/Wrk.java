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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs jobs against one server with wrk. */
record Wrk(String url, Usage usage) {
    private static final int SECONDS = Integer.getInteger("gatehouse.bench.seconds", 8);
    private static final int RUNS = Integer.getInteger("gatehouse.bench.runs", 3);
    private static final Pattern JOBS = Pattern.compile(System.getProperty("gatehouse.bench.jobs", ""));
    private static final double STILL_WARMING = 1.05;

    /** {@code cpu} is each process's microseconds for one item. */
    record Run(double perSecond, double p50, double p99, long wrong, long errors, long rss, Map<String, Long> cpu) {}

    /**
     * Runs the jobs in turn for at least that long, and then each until two of its rounds in a row gain under 5%. The
     * property {@code gatehouse.bench.warm-up} sets a fixed time instead.
     */
    void warmUp(List<Job> jobs, int atLeastSeconds) {
        Integer fixed = Integer.getInteger("gatehouse.bench.warm-up");
        Instant end = Instant.now().plusSeconds(fixed == null ? atLeastSeconds : fixed);
        Map<String, Double> best = new HashMap<>();
        Map<String, Integer> flatRounds = new HashMap<>();
        List<Job> round = jobs.stream().filter(Wrk::isChosen).toList();
        while (!round.isEmpty()) {
            for (Job job : round) {
                double rate = runAlone(job).perSecond();
                boolean gained = rate >= STILL_WARMING * best.getOrDefault(job.name(), 0.0);
                flatRounds.put(job.name(), gained ? 0 : flatRounds.getOrDefault(job.name(), 0) + 1);
                best.merge(job.name(), rate, Math::max);
                System.out.printf(Locale.ROOT, "Warming %s: %,.0f a second%n", job.name(), rate);
            }
            if (Instant.now().isAfter(end)) {
                round = round.stream()
                        .filter(job -> fixed == null && flatRounds.get(job.name()) < 2)
                        .toList();
            }
        }
    }

    /** {@code covered} is false if the load ran out before the job ended, which flatters the job. */
    record Beside(Run job, Run load, boolean covered) {}

    /** Runs the job while another keeps the stack busy. The load starts first and ends last. */
    Beside runBeside(Job job, Job load, int seconds) {
        Path jobCalls = writeCalls(job);
        Path loadCalls = writeCalls(load);
        CompletableFuture<Run> busy = CompletableFuture.supplyAsync(
                () -> run(load, loadCalls, seconds + 3), task -> new Thread(task).start());
        Run run = CompletableFuture.supplyAsync(
                        () -> run(job, jobCalls, seconds), CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS))
                .join();
        boolean covered = !busy.isDone();
        return new Beside(run, busy.join(), covered);
    }

    /** Returns each job's run with the median rate. Wrong answers and errors are summed over all runs. */
    Map<String, Run> measure(List<Job> jobs) {
        Map<String, Run> medians = new HashMap<>();
        List<Job> chosen = jobs.stream().filter(Wrk::isChosen).toList();
        Map<String, List<Run>> all = new HashMap<>();
        // The jobs take turns, so that whatever drifts during the measurement affects them all alike.
        for (int round = 0; round < RUNS; round++) {
            chosen.forEach(job ->
                    all.computeIfAbsent(job.name(), name -> new ArrayList<>()).add(runAlone(job)));
        }
        for (Job job : chosen) {
            List<Run> runs = all.get(job.name()).stream()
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

    /** A server goes on with the requests that the last run abandoned, and that work must not count against this run. */
    private Run runAlone(Job job) {
        Path calls = writeCalls(job);
        usage.awaitQuiet();
        return run(job, calls, SECONDS);
    }

    Run run(Job job, int seconds) {
        return run(job, writeCalls(job), seconds);
    }

    /** Each job has a file of its own, because two may run side by side. */
    private static Path writeCalls(Job job) {
        try {
            return Files.write(
                    Path.of("target", "benchmark-" + job.name().replaceAll("\\W+", "-") + ".tsv"),
                    job.calls().get().stream().map(Call::toLine).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Run run(Job job, Path calls, int seconds) {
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
                calls.toString(),
                job.once() ? "once" : "random");
        assertThat(result.status()).as(result.output()).isZero();
        List<String> lines = result.output().lines().toList();
        JsonNode counts = Json.parse(lines.get(lines.size() - 1));
        if (!lines.get(lines.size() - 2).isEmpty()) {
            System.out.println("An unexpected answer to " + job.name() + ": " + lines.get(lines.size() - 2));
        }
        long wrong = counts.get("wrong").asLong();
        long errors = counts.get("errors").asLong();
        double items = Math.max(1, counts.get("requests").asLong() - wrong - errors) * job.items();
        Map<String, Long> cpu = usage.cpuMicros();
        cpu.replaceAll((name, micros) -> Math.round((micros - before.get(name)) / items));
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
