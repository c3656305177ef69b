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
import java.util.Optional;

/**
 * Compares the same jobs at 10,000 and 1,000,000 members. Then reads the large workspace's whole lists and deletes it.
 */
record Growth(Wrk wrk, Population small) {
    private static final int LARGE = Integer.getInteger("gatehouse.bench.members", 1_000_000);

    /** {@code before} was measured in the small workspace, while the tables were small too. */
    void measure(Map<String, Wrk.Run> before) throws SQLException {
        Population large = new Population(LARGE);
        Jobs jobs = new Jobs(large);
        List<Job> same = List.of(jobs.check(), jobs.lastPage(), jobs.search(), jobs.auditPage(), jobs.ban());
        wrk.warmUp(same, 1);
        Report.table(String.format(Locale.ROOT, "Gatehouse with %,d members", LARGE));
        Map<String, Wrk.Run> after = wrk.measure(same);
        Report.line("%n");
        after.forEach((job, run) -> Optional.ofNullable(before.get(job))
                .ifPresent(first -> Report.line(
                        "- %s: %.2f times the time, and %.2f times the CPU",
                        job, first.perSecond() / run.perSecond(), cpu(run) / cpu(first))));
        download("The unpaged member list", large.team, "members/list", "POST");
        download("The export", large.team, "moderation-log/export?format=csv", "GET");
        delete(large.team);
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
