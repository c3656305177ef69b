package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds the lease of each service's relay, so that events stay in the outboxes. */
final class HeldOutboxes {
    private final List<Connection> leases = new ArrayList<>();

    HeldOutboxes(Stack stack) throws SQLException {
        for (String database : Installation.DATABASES) {
            Connection lease = stack.database(database);
            leases.add(lease);
            lease.createStatement().execute("SELECT pg_advisory_lock(hashtext('outbox relay'), 0)");
        }
    }

    /** The data of each waiting event, by its id. Every outbox must have some. */
    Map<String, JsonNode> waiting() throws SQLException {
        Map<String, JsonNode> events = new HashMap<>();
        for (Connection lease : leases) {
            int before = events.size();
            ResultSet rows = lease.createStatement().executeQuery("SELECT event_id, data FROM outbox");
            while (rows.next()) {
                events.put(rows.getString(1), Json.parse(rows.getString(2)));
            }
            assertThat(events).as("The outbox of " + lease.getCatalog()).hasSizeGreaterThan(before);
        }
        return events;
    }

    /** Stops the stack. PostgreSQL waits for the leases, which are given up only once no relay is left to take them. */
    void stop(Stack stack) throws SQLException {
        List<Long> services = Installation.DATABASES.stream()
                .flatMap(database -> stack.processes(database + "-service").stream())
                .map(process -> process.get("pid").asLong())
                .toList();
        stack.launcher().destroy();
        await().atMost(Stack.PATIENCE)
                .until(() ->
                        services.stream().allMatch(pid -> ProcessHandle.of(pid).isEmpty()));
        for (Connection lease : leases) {
            lease.close();
        }
        stack.close();
    }
}
