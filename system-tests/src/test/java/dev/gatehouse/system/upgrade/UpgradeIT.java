package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Fills an older release through its API, stops it with work unfinished, and starts today's build on its data. */
@Order(0)
@EnabledIfSystemProperty(named = "gatehouse.upgrade", matches = "true")
class UpgradeIT {
    private Gateway gateway;
    private Community community;
    private NewerData newer;
    private Backfills backfills;
    private ShownAddresses addresses;
    private RunningJobs jobs;
    private List<PendingCommands> commands;
    private Snapshot snapshot;
    private Map<String, JsonNode> unsentEvents;

    @BeforeAll
    static void needsHistory() {
        Release.assumeHistory();
    }

    /** Today's build may create no topic here, as where an operator makes them. */
    @Test
    void theFirstReleasesDataOpensWhole() throws IOException, SQLException {
        Installation installation = new Installation("upgrade from the first release");
        fillAndStop(installation, Release.FIRST);
        Map<String, String> settings = new HashMap<>(Stack.QUICK_START);
        settings.put("GATEHOUSE_KAFKA_CREATE_TOPICS", "false");

        try (Stack today = installation.start(Release.TODAY, settings)) {
            assertAll(
                    () -> assertOpenedWhole(today),
                    this::assertNewerFeaturesWork,
                    () -> assertAMissingTopicHoldsUpNoOtherAndDrainsOnceItExists(today),
                    () -> assertEveryEventArrives(today));
        }
    }

    @Test
    void theSecondReleasesDataOpensWhole() throws IOException, SQLException {
        Installation installation = new Installation("upgrade from the second release");
        fillAndStop(installation, Release.SECOND);

        try (Stack today = installation.start(Release.TODAY, Stack.QUICK_START)) {
            assertAll(
                    () -> assertOpenedWhole(today),
                    newer::assertBansKeepTheirStatementAndTheirImport,
                    jobs::assertErasureEnds,
                    jobs::assertImportEndsAndCanBeUndone,
                    () -> assertEveryEventArrives(today),
                    addresses::assertTheChangelogsCommandHidesThemEverywhere);
        }
    }

    private void fillAndStop(Installation installation, Release release) throws IOException, SQLException {
        try (Stack old = installation.start(release, Stack.QUICK_START)) {
            fill(old, release);
            leaveWorkUnfinished(old, release);
        }
        try (Stack stores = installation.start(Release.TODAY, Stack.QUICK_START, "--stores-only")) {
            Hold.liftAll(stores);
            for (PendingCommands pending : commands) {
                pending.assertPending(stores);
            }
            if (release != Release.FIRST) {
                jobs.assertRunning(stores);
                backfills.undoHalf(stores);
            }
        }
    }

    private void fill(Stack old, Release release) {
        gateway = Gateway.of(old);
        community = Community.fill(old, gateway, "club");
        backfills = new Backfills(old);
        addresses = new ShownAddresses(old);
        newer = new NewerData(community, gateway);
        List<Reads.Read> reads = new ArrayList<>(Reads.of(community, gateway));
        if (release != Release.FIRST) {
            newer.fill();
            reads.addAll(newer.reads());
        }
        snapshot = Snapshot.take(reads, gateway);
        assertThat(snapshot.operationIds()).containsAll(readRoutes(release));
    }

    private void leaveWorkUnfinished(Stack old, Release release) throws SQLException {
        HeldOutboxes outboxes = new HeldOutboxes(old);
        PendingCommands applied = new PendingCommands(old, release, Hold.SETTLING);
        PendingCommands lost = new PendingCommands(old, release, Hold.DECIDING);
        commands = List.of(applied, lost);
        Hold.SETTLING.put(old);
        applied.send();
        if (release != Release.FIRST) {
            jobs = new RunningJobs(old);
            Hold.ERASING.put(old);
            jobs.begin();
        }
        Hold.DECIDING.put(old);
        lost.send();
        unsentEvents = outboxes.waiting();
        outboxes.stop(old);
    }

    private void assertOpenedWhole(Stack today) {
        assertAll(
                () -> snapshot.assertReadsTheSame(gateway),
                () -> Backfills.assertTablesAreWhole(today),
                backfills::assertPeopleAreFound,
                addresses::assertTheSettingIsKeptAndNoNameIsAnAddress,
                () -> commands.forEach(pending -> pending.assertSettled(today)));
    }

    private void assertNewerFeaturesWork() {
        newer.fill();
        newer.reads().forEach(read -> read.call().apply(gateway).ok());
        newer.assertBansKeepTheirStatementAndTheirImport();
    }

    private void assertAMissingTopicHoldsUpNoOtherAndDrainsOnceItExists(Stack today)
            throws SQLException, ExecutionException, InterruptedException {
        assertThat(today.count("moderation", "outbox WHERE topic = ?", "REPORTS"))
                .isPositive();
        sanctionAndAwaitEvent("timeout");

        try (Admin admin = Admin.create(today.kafkaClient())) {
            admin.createTopics(List.of(new NewTopic("gatehouse.reports", 1, (short) 1)))
                    .all()
                    .get();
        }

        sanctionAndAwaitEvent("warning");
    }

    private void sanctionAndAwaitEvent(String kind) {
        JsonNode target = community.person("member").asTarget("duration_seconds", 86_400);
        gateway.awaitLiveEvent(
                community.person("owner"),
                community.path("/events"),
                () -> community.asOwner("/" + kind + "s/create", target),
                "gatehouse." + kind + ".created");
    }

    private void assertEveryEventArrives(Stack today) throws SQLException {
        PublishedEvents events = PublishedEvents.onceOutboxesAreEmpty(today);
        Map<String, JsonNode> arrived = events.dataById();

        events.assertWholeSequences(today);
        assertThat(arrived.keySet()).containsAll(unsentEvents.keySet());
        // An erasure takes the texts about its user out of the events that are still waiting.
        unsentEvents.values().removeIf(data -> data.path("user_id").asText().equals(RunningJobs.ERASED));
        assertThat(arrived).containsAllEntriesOf(unsentEvents);
        commands.forEach(pending -> pending.assertOneEventForEachChange(events));
    }

    /** Leaves out the live stream, which has no stored data, and the status of an erasure, which {@link RunningJobs} reads. */
    private static List<String> readRoutes(Release release) {
        return release.operations().entrySet().stream()
                .filter(operation -> operation.getKey().matches("GET .*|.*/(list|get)|POST /access/.*"))
                .map(operation -> operation.getValue().get("operationId").asText())
                .filter(id -> !List.of("streamEvents", "getErasure").contains(id))
                .toList();
    }
}
