package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Imports the longest list that is allowed, first alone and then while checks and another workspace's bans go on. */
record ImportRun(Wrk wrk) {
    private static final int ROWS = 100_000;

    void measure(Job check, Job ban) {
        Report.line("%n## Importing %,d bans%n", ROWS);
        wrk.usage().awaitQuiet();
        Report.line("- The dry run: %.1f s", seconds(() -> upload(Team.create(), "?dry_run=true")));
        Team alone = Team.create();
        Report.line(
                "- The import alone: %.1f s",
                seconds(() -> {
                    upload(alone, "");
                    awaitDone(alone);
                }));
        Report.line(
                "- Its export: %.1f s",
                seconds(() -> Client.send(
                                url(alone, "bans/export"), alone.owner().token(), null)
                        .join()));
        Population doomed = new Population();
        List<String> members = doomed.addMembers(ROWS);
        doomed.analyze();
        wrk.usage().awaitQuiet();
        Report.line(
                "- An import of as many members: %.1f s",
                seconds(() -> {
                    upload(doomed.team, "", members.stream());
                    awaitDone(doomed.team);
                }));

        wrk.usage().awaitQuiet();
        Team busy = Team.create();
        Report.line(
                "- The import beside the last two jobs: %.1f s",
                seconds(() -> {
                    upload(busy, "");
                    for (Job job : List.of(check, ban)) {
                        Wrk.Run run = wrk.run(job, 4);
                        Report.line(
                                "- %s meanwhile: %,.0f a second at a p99 of %.0f ms. Wrong or failed: %d",
                                job.name(), run.perSecond(), run.p99(), run.wrong() + run.errors());
                    }
                    assertThat(busy.newestImport().get("status").asText())
                            .as("the import outlasted the work beside it")
                            .isEqualTo("running");
                    awaitDone(busy);
                }));
    }

    private static void upload(Team team, String query) {
        upload(
                team,
                query,
                new Random(1)
                        .longs(ROWS, 100_000_000_000_000_000L, Long.MAX_VALUE)
                        .mapToObj(Long::toString));
    }

    private static void upload(Team team, String query, Stream<String> ids) {
        String file = ids.map(id ->
                        id + ",Posting adverts in several channels," + (id.hashCode() % 3 == 0 ? "2099-03-04" : ""))
                .collect(Collectors.joining("\n", "User ID,Reason,Expires\n", ""));
        team.owner().postFile(team.path("bans/import" + query), file).ok();
    }

    private static void awaitDone(Team team) {
        JsonNode done = await().atMost(Duration.ofMinutes(10))
                .pollInterval(Duration.ofMillis(500))
                .until(team::newestImport, found -> found.has("finished_at"));
        assertThat(done.get("banned").asInt()).isEqualTo(ROWS);
    }

    private static String url(Team team, String route) {
        return Stack.shared().gateway(0) + team.path(route);
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
