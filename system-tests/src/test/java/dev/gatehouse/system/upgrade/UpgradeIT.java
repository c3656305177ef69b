package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.upgrade.Switchboard.Cut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Upgrades the previous release's data to today's build, first beside the old pods and then alone. Each test builds on
 * the one before.
 */
@Order(0)
@EnabledIfSystemProperty(named = "gatehouse.upgrade", matches = "true")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
    // Longer than any lock or statement may take in the old pods, so a read that queued behind a migration would fail.
    private static final Duration BACKUP_TIME = Duration.ofSeconds(6);
    private static final Pattern INDEX =
            Pattern.compile("(?m)^CREATE (?:UNIQUE )?INDEX (?:CONCURRENTLY )?(?:IF NOT EXISTS )?(\\w+)");

    private final List<Snapshot> snapshots = new ArrayList<>();
    private final List<Unfinished> unfinished = new ArrayList<>();
    private final Map<String, JsonNode> strandedEvents = new HashMap<>();
    private Rollout rollout;
    private Snapshot original;
    private Community spare;
    private HeldOutboxes outboxes;
    private Gateway alone;

    @BeforeAll
    void fillThePreviousRelease() throws IOException, SQLException {
        Release.assumeHistory();
        rollout = new Rollout();
        original = fillThrough(Chain.PREVIOUS, "original");
        spare = Community.fill(rollout.stack(), rollout.through(Chain.PREVIOUS), "spare");
        banAndLiftRepeatedly();
        leaveWorkUnfinished();
    }

    @AfterAll
    void stop() {
        if (rollout != null) {
            rollout.close();
        }
    }

    @Test
    @Order(1)
    void theSnapshotHasEveryReadRouteOfThePreviousRelease() {
        List<String> reads = Release.PREVIOUS.operations().entrySet().stream()
                .filter(operation -> operation.getKey().matches("GET .*|.*/list|POST /access/.*"))
                .map(operation -> operation.getValue().get("operationId").asText())
                // A live stream has no stored data to compare. Community.fill already exercises one.
                .filter(id -> !id.equals("streamEvents"))
                .toList();

        assertThat(original.operationIds()).hasSameElementsAs(reads);
    }

    @Test
    @Order(2)
    void oldPodsKeepAnsweringWhileAMigrationWaitsForABackup() throws SQLException {
        Gateway old = rollout.through(Chain.PREVIOUS);
        try (Connection backup = rollout.stack().database("workspace")) {
            backup.setAutoCommit(false);
            backup.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            backup.createStatement().execute("LOCK TABLE workspace IN ACCESS SHARE MODE");

            rollout.startNewPods();

            await().atMost(Stack.PATIENCE)
                    .failFast("Nothing had to wait for the backup", () -> rollout.isNewPodReady(App.WORKSPACE))
                    .until(() -> isWaitedFor(backup));
            for (Instant end = Instant.now().plus(BACKUP_TIME); Instant.now().isBefore(end); ) {
                original.assertReadsTheSame(old);
            }
            assertThat(rollout.isNewPodReady(App.WORKSPACE)).isFalse();
        }
        rollout.awaitNewPods();
        original.assertReadsTheSame(old);
    }

    @Test
    @Order(3)
    void newPodsSettleWhatOldOnesLeftPending() throws SQLException {
        outboxes.release();
        rollout.awaitNewPods();

        unfinished.forEach(work -> work.assertSettled(rollout.through(Chain.TODAY)));
    }

    /** A new column breaks a prepared {@code SELECT *}, once on each connection that has prepared it. */
    @Test
    @Order(4)
    void statementsThatOldPodsPreparedBeforeTheMigrationsStillRun() {
        banAndLiftRepeatedly();
    }

    @ParameterizedTest
    @MethodSource("dev.gatehouse.system.upgrade.Chain#all")
    @Order(5)
    void everyMixOfPodsReadsAndWritesAlike(Chain chain) {
        original.assertReadsTheSame(rollout.through(chain));

        Snapshot written = fillThrough(chain, chain.label());

        Gateway today = rollout.through(Chain.TODAY);
        written.assertReadsTheSame(today);
        assertThat(written.community().auditActions(today))
                .containsExactlyInAnyOrderElementsOf(original.community().auditActions(today));
    }

    @ParameterizedTest
    @FieldSource("dev.gatehouse.system.upgrade.NewRoute#ALL")
    @Order(6)
    void aNewRouteBesideOldPods(NewRoute route) {
        Snapshot before = Snapshot.take(spare, rollout.through(Chain.PREVIOUS));
        for (Chain chain : Chain.all()) {
            Answer answer = route.call().apply(rollout.through(chain), spare);

            // An old gateway or service knows no such route.
            boolean passedAnOldPod = chain.gateway() == Release.PREVIOUS || chain.service() == Release.PREVIOUS;
            if (!passedAnOldPod || answer.status() != 404) {
                answer.is(route.besidePrevious());
            }
        }
        // The routes that are served beside old pods only read, so nothing may have changed.
        before.assertReadsTheSame(rollout.through(Chain.PREVIOUS));
    }

    @Test
    @Order(7)
    void oldServicesAreNotRefusedForAQuotaThatTheyDoNotKnow() throws SQLException {
        Gateway mixed = rollout.through(new Chain(Release.PREVIOUS, Release.PREVIOUS, Release.TODAY));

        FullQuotas.banOneNonMemberMore(rollout.stack(), mixed).ok();
        FullQuotas.acceptOneOwnerInviteMore(rollout.stack(), mixed).ok();
    }

    @Test
    @Order(7)
    void noWorkspaceHidesAddressesThatOldPodsWouldShow() {
        NewPod pod = rollout.startExtraPod(App.WORKSPACE, Map.of("GATEHOUSE_DEFAULT_WHO_CAN_SEE_EMAILS", "admins"));
        try {
            await().atMost(Stack.PATIENCE).until(pod::isReady);
            Person founder = spare.stranger();
            JsonNode body = Json.of("name", founder.id());

            new Gateway(pod.url(), "").post(founder, "/workspaces/create", body).is(NewRoute.HELD_BACK);

            rollout.through(Chain.TODAY)
                    .post(founder, "/workspaces/create", body)
                    .ok();
        } finally {
            NewPod.stop(List.of(pod));
        }
    }

    @Test
    @Order(8)
    void oldPodsStartAgainOnTheMigratedDatabases() {
        rollout.stopNewPods();

        rollout.killOldServices();

        Gateway old = rollout.through(Chain.PREVIOUS);
        await().atMost(Stack.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .untilAsserted(() -> original.assertReadsTheSame(old));
        fillThrough(Chain.PREVIOUS, "restarted");
    }

    @Test
    @Order(9)
    void aloneItSettlesWhatThePreviousReleaseLeftPending() throws SQLException {
        leaveWorkUnfinished();
        rollout.stopPrevious(outboxes);

        alone = rollout.startTodayAlone();

        unfinished.forEach(work -> work.assertSettled(alone));
    }

    @Test
    @Order(10)
    void aloneItReadsEverythingTheSame() {
        snapshots.forEach(snapshot -> snapshot.assertReadsTheSame(alone));
    }

    @Test
    @Order(11)
    void everyIndexIsBuilt() {
        int declared = 0;
        for (App service : App.SERVICES) {
            Path file = Stack.CHECKOUT.resolve(service.module()).resolve("src/main/resources/db/indexes.sql");
            for (Matcher index = INDEX.matcher(Files.exists(file) ? Shell.read(file) : ""); index.find(); declared++) {
                String name = index.group(1);
                String valid = "pg_index WHERE indisvalid AND indexrelid = to_regclass(?)";
                await(name)
                        .atMost(Stack.PATIENCE)
                        .until(() -> rollout.stack().count(service.database(), valid, name) == 1);
            }
        }
        assertThat(declared).isPositive();
    }

    @ParameterizedTest
    @FieldSource("dev.gatehouse.system.upgrade.NewRoute#ALL")
    @Order(12)
    void aNewRouteAlone(NewRoute route) {
        await().atMost(Stack.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofSeconds(1))
                .until(
                        () -> route.call().apply(alone, spare),
                        answer -> !answer.outcome().equals(NewRoute.HELD_BACK))
                .ok();
    }

    @Test
    @Order(13)
    void aloneTheQuotasBind() throws SQLException {
        FullQuotas.banOneNonMemberMore(rollout.stack(), alone).is("403 quota_exceeded");
        FullQuotas.acceptOneOwnerInviteMore(rollout.stack(), alone).is("403 quota_exceeded");
    }

    /** Today's build may create no topic here, as where an operator makes them. */
    @Test
    @Order(14)
    void theMissingTopicOfReportsHoldsUpNoOtherAndDrainsOnceItExists()
            throws SQLException, ExecutionException, InterruptedException {
        Stack stack = rollout.stack();
        Person owner = spare.person("owner");
        JsonNode target = spare.person("member").asTarget("duration_seconds", 86_400);
        assertThat(stack.count("moderation", "outbox WHERE topic = ?", "REPORTS"))
                .isPositive();

        alone.awaitLiveEvent(
                owner,
                spare.path("/events"),
                () -> alone.post(owner, spare.path("/timeouts/create"), target).ok(),
                "gatehouse.timeout.created");

        try (Admin admin = Admin.create(stack.kafkaClient())) {
            admin.createTopics(List.of(new NewTopic("gatehouse.reports", 1, (short) 1)))
                    .all()
                    .get();
        }
        alone.awaitLiveEvent(
                owner,
                spare.path("/events"),
                () -> alone.post(owner, spare.path("/warnings/create"), target).ok(),
                "gatehouse.warning.created");
    }

    @Test
    @Order(15)
    void everyEventHasReachedKafka() throws SQLException {
        PublishedEvents events = PublishedEvents.onceOutboxesAreEmpty(rollout.stack());

        events.assertWholeSequences(rollout.stack());
        assertThat(events.dataById()).containsAllEntriesOf(strandedEvents);
        unfinished.forEach(work -> work.assertOneEventForEachChange(events));
        List<String> types = Json.each(events.of(original.community().id()), "type");
        for (Snapshot snapshot : snapshots) {
            assertThat(Json.each(events.of(snapshot.community().id()), "type"))
                    .as(snapshot.community().name())
                    .containsExactlyInAnyOrderElementsOf(types);
        }
    }

    @Test
    @Order(16)
    void thePreviousReleasesPeopleAreFoundByAnyWordOfTheirName() {
        Community community = original.community();
        Map<String, JsonNode> searches = Map.of(
                "quiet", Json.of("query", "quiet"),
                "member", Json.of("query", "田"),
                "leaver", Json.of("status", "former", "query", "@example.com"));

        searches.forEach((part, search) -> await(part)
                .atMost(Stack.PATIENCE)
                .untilAsserted(() -> assertThat(Json.each(
                                alone.post(community.root(), community.path("/members/list"), search)
                                        .ok()
                                        .get("members"),
                                "user_id"))
                        .contains(community.person(part).id())));
    }

    /** Fills a community through the chain. The snapshot is always read through the previous release. */
    private Snapshot fillThrough(Chain chain, String name) {
        Community community = Community.fill(rollout.stack(), rollout.through(chain), name);
        Snapshot snapshot = Snapshot.take(community, rollout.through(Chain.PREVIOUS));
        snapshots.add(snapshot);
        return snapshot;
    }

    /** The driver prepares a statement on the server at its fifth use on a connection. */
    private void banAndLiftRepeatedly() {
        Gateway old = rollout.through(Chain.PREVIOUS);
        Person owner = spare.person("owner");
        for (int i = 0; i < 25; i++) {
            JsonNode target = Json.of("user_id", "regular", "allow_non_member", true);
            old.post(owner, spare.path("/bans/create"), target).ok();
            old.post(owner, spare.path("/bans/remove"), target).ok();
        }
    }

    private void leaveWorkUnfinished() throws SQLException {
        outboxes = new HeldOutboxes(rollout.stack());
        for (Cut cut : Cut.values()) {
            Unfinished work = Unfinished.leave(rollout, cut);
            assertThat(work.pendingCommands()).isEqualTo(3);
            unfinished.add(work);
        }
        strandedEvents.putAll(outboxes.waiting());
    }

    private static boolean isWaitedFor(Connection backup) throws SQLException {
        return backup.createStatement()
                .executeQuery("SELECT FROM pg_locks WHERE relation = 'workspace'::regclass AND NOT granted")
                .next();
    }
}
