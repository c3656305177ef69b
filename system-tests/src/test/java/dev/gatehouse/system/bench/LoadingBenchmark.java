package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Puts many members into a new installation through the API, while its statistics say that every workspace is tiny. */
class LoadingBenchmark {
    private static final int MEMBERS = Integer.getInteger("gatehouse.bench.members", 100_000);
    private static final int PER_CALL = 1000;
    private static final int CALLS_PER_LINE = 10;

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void measure() throws IOException, SQLException {
        Report.begin();
        Stack stack = Stack.shareWithChartSettings();
        IntStream.range(0, 40).forEach(tiny -> Team.create().join("member"));
        for (String database : List.of("workspace", "moderation", "invite")) {
            stack.execute(database, "ANALYZE");
        }
        Team team = Team.create();

        Report.line("%n## Adding %,d members, %,d at a time%n", MEMBERS, PER_CALL);
        Report.line("| Members so far | Median call, ms | Slowest call, ms |");
        Report.line("|---|---|---|");
        List<Long> times = new ArrayList<>();
        for (int added = 0; added < MEMBERS; added += PER_CALL) {
            times.add(millisToAdd(team, added));
            if (times.size() % CALLS_PER_LINE == 0) {
                List<Long> latest = times.stream()
                        .skip(times.size() - CALLS_PER_LINE)
                        .sorted()
                        .toList();
                Report.line(
                        "| %,d | %,d | %,d |",
                        added + PER_CALL, latest.get(CALLS_PER_LINE / 2), latest.get(CALLS_PER_LINE - 1));
            }
        }
        Report.line(
                "%nAll calls took %.1f s.",
                times.stream().mapToLong(Long::longValue).sum() / 1000.0);
    }

    private static long millisToAdd(Team team, int first) {
        String body = Json.of(
                        "members",
                        IntStream.range(first, first + PER_CALL)
                                .mapToObj(n -> Json.of(
                                        "user_id",
                                        "loaded-" + n,
                                        "display_name",
                                        "User " + n,
                                        "email",
                                        "user" + n + "@example.com"))
                                .toList())
                .toString();
        String url = Stack.shared().gateway(0) + team.path("members/add");
        long start = System.nanoTime();
        Client.Answer answer = Client.send(url, Team.BACKEND.token(), body).join();
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        assertThat(answer.status())
                .as("After %d members: %s", first, answer.body())
                .isEqualTo(200);
        assertThat(answer.json().get("added")).hasSize(PER_CALL);
        return millis;
    }
}
