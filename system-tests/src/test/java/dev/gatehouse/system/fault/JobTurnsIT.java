package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** One workspace has a backlog of several batches, and another's work comes after it. That work must not wait for the end. */
class JobTurnsIT {
    private static final int BANS = 2000;
    private static final int MEMBERS = 1000;

    private final Stack stack = Stack.shared();
    private final Team busy = Team.create();
    private final Team quiet = Neighbours.of(busy);

    /** The bans are copied by SQL, so that they are all due at one moment. */
    @Test
    void aBanExpiresBeforeAnotherWorkspacesBacklogHas() throws SQLException {
        busy.ban(busy.join("member"), "duration_hours", 1);
        quiet.ban(quiet.join("member"), "duration_hours", 1);

        stack.execute("moderation", """
                INSERT INTO sanction SELECT copy.* FROM sanction s, generate_series(1, %d) AS n, jsonb_populate_record(s,
                    jsonb_build_object('id', left(s.id, 20) || lpad(n::text, 6, '0'), 'user_id', s.user_id || n,
                                       'expires_at', now() - interval '1 millisecond')) AS copy
                WHERE s.workspace_id = '%s';
                UPDATE sanction SET expires_at = now() WHERE workspace_id = '%s'
                """.formatted(BANS, busy.id(), quiet.id()));

        Events.awaitData("moderation", busy.id(), "ban.expired", BANS);
        Events.awaitData("moderation", quiet.id(), "ban.expired", 1);
        assertThat(timeOfLastEvent(quiet)).isBefore(timeOfLastEvent(busy));
    }

    @Test
    void anEventIsPublishedBeforeAnotherWorkspacesBacklogIsAndEachKeepsItsOrder() throws SQLException {
        try (Connection lease = stack.database("workspace")) {
            lease.createStatement().execute("SELECT pg_advisory_lock(hashtext('outbox relay'), 0)");
            busy.addMany(MEMBERS);
            quiet.addMany(1);
        }

        Events.awaitData("workspaces", busy.id(), "channel.member_joined", MEMBERS + 1);
        Events.awaitData("workspaces", busy.id(), "member.joined", MEMBERS + 1);
        Events.awaitData("workspaces", quiet.id(), "channel.member_joined", 2);
        List<String> keys =
                Events.records("workspaces").stream().map(ConsumerRecord::key).toList();
        assertThat(keys.lastIndexOf(quiet.id())).isLessThan(keys.lastIndexOf(busy.id()));
        List<Long> sequences = Events.of("workspaces", busy.id()).stream()
                .map(event -> Long.valueOf(event.get("sequence").asText()))
                .toList();
        assertThat(sequences)
                .isEqualTo(LongStream.rangeClosed(1, sequences.size()).boxed().toList());
    }

    private static Instant timeOfLastEvent(Team team) {
        List<JsonNode> events = Events.of("moderation", team.id());
        return Instant.parse(events.get(events.size() - 1).get("time").asText());
    }
}
