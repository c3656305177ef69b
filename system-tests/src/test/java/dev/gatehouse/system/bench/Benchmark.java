package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The benchmark. {@code mvn verify} skips it, because its name does not match a test's. docs/performance.md has the
 * command and the method.
 */
class Benchmark {
    private static final List<String> PARTS = List.of(
            System.getProperty("gatehouse.bench.parts", "cold,keycloak,floor,beside,events,import,growth,streams")
                    .split(",", -1));
    private static final int WARM_UP_SECONDS = 180;

    @Test
    @Timeout(value = 3, unit = TimeUnit.HOURS)
    void measure() throws IOException, SQLException {
        Report.begin();
        Stack stack = Stack.shareWithChartSettings();

        Usage usage = Usage.of(stack);
        Wrk wrk = new Wrk(stack.gateway(0), usage);
        Population.addTinyWorkspaces(5000);
        Population people = new Population(Population.SIZE);
        ChatJobs chat = new ChatJobs(people);
        Job check = chat.check();
        Wrk.Run cold = PARTS.contains("cold") ? wrk.run(check, 60) : null;
        Map<String, Wrk.Run> keycloak = PARTS.contains("keycloak") ? keycloakAlone(stack) : Map.of();
        if (PARTS.contains("floor")) {
            Floor.measure(people);
        }
        List<String> tokens = Population.tokens(
                IntStream.range(0, people.size).mapToObj(people::user).toList());
        Jobs reads = new Jobs(people);
        Jobs writes = new Jobs(new Population(Population.SIZE));
        ManyWorkspaces many = new ManyWorkspaces();
        Job notifications = ChatJobs.notifications(2000);
        List<Job> jobs = List.of(
                check,
                chat.report(),
                many.report(),
                chat.hiddenAuthors(),
                notifications,
                ChatJobs.notifications(20_000),
                many.mixed(),
                many.ban(),
                many.accept(),
                reads.check(),
                reads.batch(),
                reads.get(tokens),
                reads.firstPage(),
                reads.lastPage(),
                reads.search(),
                reads.auditPage(),
                writes.ban(),
                writes.banByMany(),
                writes.accept(),
                writes.bulkBan());
        wrk.warmUp(jobs, WARM_UP_SECONDS);
        // Writes run far more code, a few hundred times a second, so the compiler needs longer for them.
        wrk.warmUp(List.of(writes.ban(), writes.accept(), many.ban(), many.accept()), WARM_UP_SECONDS);
        Report.table("Gatehouse with 10,000 members");
        Map<String, Wrk.Run> ours = wrk.measure(jobs);
        Ratios.report(ours, keycloak);
        if (cold != null && ours.containsKey(check.name())) {
            Report.line(
                    "- In the first minute, a check on a channel ran at %.2f of its warm rate. Wrong or failed: %d",
                    cold.perSecond() / ours.get(check.name()).perSecond(), cold.wrong() + cold.errors());
        }
        boolean loadsLasted = !PARTS.contains("beside")
                || measureBeside(wrk, check.asProbe(), List.of(notifications, writes.bulkBan()));

        if (PARTS.contains("events")) {
            EventDelay.measure(writes, ours.get("ban").perSecond() / 2);
        }
        if (PARTS.contains("import")) {
            new ImportRun(wrk).measure(check.asProbe(), writes.ban());
        }
        Report.line("%nThe highest RSS so far, in MB: %s", usage.megabytes("VmHWM"));
        if (PARTS.contains("growth")) {
            new Growth(wrk, people).measure();
        }
        if (PARTS.contains("streams")) {
            new Streams().measure(people, tokens, usage);
        }
        Report.line("%nThe highest RSS of the whole run, in MB: %s", usage.megabytes("VmHWM"));
        assertThat(loadsLasted).as("each load outlasted the checks beside it").isTrue();
        assertThat(Usage.of(stack)).as("no process was restarted").isEqualTo(usage);
        assertThat(stack.logs()).doesNotContain("OutOfMemoryError");
    }

    /**
     * Measures Keycloak. Gatehouse's modules are frozen meanwhile, so that their background jobs take no CPU from it.
     */
    private static Map<String, Wrk.Run> keycloakAlone(Stack stack) throws IOException, SQLException {
        List<String> modules = List.of("gateway", "workspace-service", "moderation-service", "invite-service");
        modules.forEach(module -> stack.signal("STOP", module));
        try {
            return new KeycloakSide().measure();
        } finally {
            modules.forEach(module -> stack.signal("CONT", module));
        }
    }

    /** Returns false if a load ended before the checks did. */
    private static boolean measureBeside(Wrk wrk, Job check, List<Job> loads) {
        boolean covered = true;
        Report.line("%n## Checks on %d connections, beside other work%n", check.connections());
        for (Job load : loads) {
            for (int run = 0; run < 3; run++) {
                wrk.usage().awaitQuiet();
                double alone = wrk.run(check, 4).p99();
                Wrk.Beside both = wrk.runBeside(check, load, 4);
                Report.line(
                        "- Beside %s (%,.0f a second): p99 %.1f ms, which is %.1f times the %.1f ms alone. Wrong or failed: %d%s",
                        load.name(),
                        both.load().perSecond(),
                        both.job().p99(),
                        both.job().p99() / alone,
                        alone,
                        both.job().wrong()
                                + both.job().errors()
                                + both.load().wrong()
                                + both.load().errors(),
                        both.covered() ? "" : ". Invalid, because the load ended first");
                covered &= both.covered();
            }
        }
        return covered;
    }
}
