package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the same jobs at 10,000 and 1,000,000 members. Then reads the large workspace's whole lists and deletes it.
 */
record Growth(Wrk wrk, Population small) {

    /** The two sizes are measured in turn, so that a JVM which is still warming cannot pass for growth. */
    void measure() throws SQLException {
        Population large = new Population(Population.LARGE);
        List<Job> inSmall = jobs(small, " (small)");
        List<Job> inLarge = jobs(large, " (large)");
        List<Job> both = IntStream.range(0, inSmall.size())
                .boxed()
                .flatMap(i -> Stream.of(inSmall.get(i), inLarge.get(i)))
                .toList();
        wrk.warmUp(inLarge, 1);
        Report.table(
                String.format(Locale.ROOT, "Gatehouse with %,d and with %,d members", small.size, Population.LARGE));
        Map<String, Wrk.Run> runs = wrk.measure(both);
        Report.line("%n");
        for (int i = 0; i < inSmall.size(); i++) {
            Wrk.Run before = runs.get(inSmall.get(i).name());
            Wrk.Run after = runs.get(inLarge.get(i).name());
            if (before != null) {
                Report.line(
                        "- %s: %.2f times the time, and %.2f times the CPU",
                        inLarge.get(i).name(), before.perSecond() / after.perSecond(), cpu(after) / cpu(before));
            }
        }
        download("The unpaged member list", large.team, "members/list", "POST");
        download("The export", large.team, "moderation-log/export?format=csv", "GET");
        delete(large.team);
    }

    private static List<Job> jobs(Population people, String suffix) {
        Jobs jobs = new Jobs(people);
        ChatJobs chat = new ChatJobs(people);
        return Stream.of(
                        jobs.check(),
                        chat.check(),
                        chat.report(),
                        chat.hiddenAuthors(),
                        jobs.lastPage(),
                        jobs.search(),
                        jobs.auditPage(),
                        jobs.ban())
                .map(job -> new Job(job.name() + suffix, job.calls(), job.once(), job.items(), job.connections()))
                .toList();
    }

    private void download(String what, Team team, String route, String method) {
        Shell.Result result = Shell.run(
                Path.of("."),
                Map.of(),
                "curl",
                "-sSf",
                "-X",
                method,
                "-o",
                "/dev/null",
                "-w",
                "%{size_download} bytes in %{time_total} s",
                "-H",
                "Authorization: Bearer " + team.owner().token(),
                wrk.url() + team.path(route));
        assertThat(result.status()).as(result.output()).isZero();
        Report.line(
                "- %s: %s. RSS in MB: %s", what, result.output(), wrk.usage().megabytes("VmRSS"));
    }

    private void delete(Team large) throws SQLException {
        Jobs others = new Jobs(small);
        List<Job> meanwhile = List.of(others.check(), others.ban());
        long start = System.nanoTime();
        large.delete();
        Report.line(
                "- Deleting it answered in %d ms",
                Duration.ofNanos(System.nanoTime() - start).toMillis());
        for (Job job : meanwhile) {
            Wrk.Run run = wrk.run(job, 5);
            Report.line(
                    "- Meanwhile elsewhere, %s: %,.0f a second, p99 %.1f ms, %d wrong, %d errors. Still purging: %s",
                    job.name(), run.perSecond(), run.p99(), run.wrong(), run.errors(), isPurging(large));
        }
        await().atMost(Duration.ofMinutes(20))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> !isPurging(large));
        Report.line(
                "- Its rows were gone after %d s",
                Duration.ofNanos(System.nanoTime() - start).toSeconds());
    }

    private static boolean isPurging(Team team) throws SQLException {
        return Stack.shared().count("workspace", "workspace_purge WHERE NOT last_pass AND workspace_id = ?", team.id())
                > 0;
    }

    private static double cpu(Wrk.Run run) {
        return run.cpu().values().stream().mapToLong(Long::longValue).sum();
    }
}
