package dev.gatehouse.gateway.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a queue on a list that stands for its partition. An event's id is its source and its number there, such as a1. */
class PartitionQueueTest implements Outlet {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
    private static final byte[] BODY = new byte[500];
    private static final int NO_ANSWER = 0;
    private static final int POLL = 500;

    private final List<ConsumerRecord<byte[], byte[]>> log = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> sequences = new HashMap<>();
    private final List<String> calls = new ArrayList<>();
    private final List<String> delivered = new ArrayList<>();

    private PartitionQueue queue = new PartitionQueue(this, Checkpoint.at(0));
    private ToIntFunction<String> receiver = id -> 200;
    private boolean deadLettersWork = true;
    private Instant now = START;
    private int logStart;
    private int position;
    private long missed;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # status | Retry-After                   | failures | chance | pause
            500      | ''                            | 1        | 0      | PT0.5S
            500      | ''                            | 4        | 0      | PT4S
            500      | ''                            | 4        | 0.5    | PT3S
            302      | soon                          | 11       | 0      | PT5M
            500      | ''                            | 100000   | 0      | PT5M
            500      | ''                            | 100000   | 1      | PT2M30S
            429      | 120                           | 1        | 1      | PT2M
            503      | 1                             | 5        | 0      | PT8S
            503      | Tue, 1 Jan 2030 00:10:00 GMT  | 1        | 0      | PT10M
            503      | Mon, 1 Jan 2029 00:00:00 GMT  | 1        | 0      | PT0.5S
            503      | 999999999999999999            | 1        | 0      | PT1H
            """)
    void pausesGrowAndHeedRetryAfter(int status, String retryAfter, int failures, double chance, Duration pause) {
        assertThat(Attempt.answered(status, retryAfter, START).pause(failures, chance))
                .isEqualTo(pause);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # age,      the statuses in turn,            what is sent (! is a dead letter)
            P0D,        204 299,                         a1 a2
            P0D,        302 401 404 410 429 500 200 200, a1 a1 a1 a1 a1 a1 a1 a2
            P0D,        400 413 422 500 400 400 400 200, a1 a1 a1 a1 a1 a1 !a1 a2 a2
            P0D,        400 400 400 400 200 400 200,     a1 a1 a1 a1 a1 a2 a2
            P5D,        500 500 500 500 500 500 200 200, a1 a1 a1 a1 a1 a1 a1 a2
            P5DT23H40M, 500 500 200,                     a1 a1 !a1 a2
            P5DT23H40M, 500 500 500,                     a1 a1 !a1 a2 !a2
            # An event that is old from the start is tried for an hour, and an attempt takes 12 minutes here.
            P30D,       500 500 500 500 500 200 500 200, a1 a1 a1 a1 a1 a1 a2 a2
            P30D,       500 500 500 500 500 500 500,     a1 a1 a1 a1 a1 a1 !a1 a2 !a2
            """)
    void anEventWaitsUntilTheOneBeforeItIsDealtWith(Duration age, String answers, String expected) {
        Iterator<String> statuses = List.of(answers.split(" ")).iterator();
        receiver = id -> Integer.parseInt(statuses.next());
        publish("a", 2);
        publish("unwanted", 1);
        now = START.plus(age);

        steps(30);

        assertThat(String.join(" ", calls)).isEqualTo(expected);
        assertThat(queue.checkpoint()).isEqualTo(Checkpoint.at(3));
    }

    @Test
    void anEventIsKeptWhileItsDeadLetterCannotBeWritten() {
        receiver = id -> 400;
        deadLettersWork = false;
        publish("a", 2);

        steps(30);

        assertThat(calls).contains("!a1").doesNotContain("a2");
        assertThat(queue.checkpoint().start()).isZero();
    }

    @Test
    void eventsThatFailedTogetherWaitAndReturnAtDifferentTimes() {
        receiver = id -> 500;
        IntStream.range(0, 8).forEach(source -> publish(source + "-", 1));

        Stream.of(0, 0, 249).forEach(millis -> step(Duration.ofMillis(millis)));

        assertThat(calls).hasSize(8);
        assertThat(queue.sources().stream()
                        .map(source -> source.retries().dueAt())
                        .distinct())
                .hasSizeGreaterThan(1);
        step(Duration.ofMillis(251));
        assertThat(calls).hasSize(16);
    }

    @Test
    void aBacklogOf20000StaysInKafkaAndTakesTurns() {
        publish("a", 20_000);
        publish("b", 2);

        for (int step = 0; step < 30_000 && delivered.size() < log.size(); step++) {
            step(Duration.ofMillis(50));
            assertThat(queue.size()).isLessThan(100);
        }

        assertThat(delivered.indexOf("b2")).isBetween(0, 20_000 / POLL + 5);
        assertEachSourceCameWholeAndInOrder();
        assertThat(delivered).hasSameSizeAs(log);
    }

    @Test
    void aSourceThatFailsHoldsUpNoOtherAndMakesNoOtherRepeatAfterARestart() {
        receiver = id -> id.startsWith("a") ? 500 : 200;
        publish("a", 200);
        publish("b", 3);
        publish("a", 1);
        steps(10);
        assertThat(delivered).containsExactly("b1", "b2", "b3");

        restartAt(queue.checkpoint().toCommit());
        receiver = id -> 200;
        steps(300);

        assertEachSourceCameWholeAndInOrder();
        assertThat(delivered).hasSameSizeAs(log);
    }

    @Test
    void anOffsetThatAnOperatorHasSetSendsEverythingFromThere() {
        publish("a", 2);
        publish("b", 1);

        restartAt(new OffsetAndMetadata(1));
        steps(5);

        assertThat(delivered).containsExactlyInAnyOrder("a2", "b1");
    }

    @Test
    void retriesThatGetNoAnswerLeaveRoomForOtherSources() {
        receiver = id -> 500;
        IntStream.range(0, SendingTurns.AT_ONCE).forEach(source -> publish(source + "-", 1));
        steps(1);
        receiver = id -> id.startsWith("b") ? 200 : NO_ANSWER;
        steps(3);

        publish("b", 1);
        steps(1);

        assertThat(delivered).containsExactly("b1");
        assertThat(calls).hasSize(SendingTurns.AT_ONCE + SendingTurns.RETRIES_AT_ONCE + 1);
    }

    @Test
    void anEndpointThatIsDownHoldsABoundedNumberOfSources() {
        receiver = id -> NO_ANSWER;
        IntStream.range(0, 5000).forEach(source -> publish(source + "-", 1));

        steps(20);

        assertThat(calls).hasSize(SendingTurns.AT_ONCE);
        assertThat(queue.sources()).hasSize(PartitionQueue.MAX_SOURCES);
        assertThat(queue.size()).isLessThanOrEqualTo(PartitionQueue.MAX_SOURCES + POLL);
        assertThat(queue.checkpoint().toCommit().metadata()).hasSizeLessThan(4096);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatKafkaNoLongerKeepsIsCountedAndTheRestGoesOn(boolean restart) {
        receiver = id -> 500;
        publish("a", 200);
        steps(2);

        logStart = 150;
        if (restart) {
            restartAt(queue.checkpoint().toCommit());
        } else {
            queue.dropBefore(logStart, now);
        }
        receiver = id -> 200;
        steps(100);

        assertThat(delivered).isEqualTo(ids.subList(150, 200));
        assertThat(missed).isEqualTo(150);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void nothingIsLostOrReorderedByFailuresAndRestarts(int seed) {
        Random random = new Random(seed);
        receiver = id -> random.nextInt(id.startsWith("0-") ? 2 : 10) == 0 ? 500 : 200;
        OffsetAndMetadata commit = queue.checkpoint().toCommit();
        for (int step = 0; step < 600; step++) {
            switch (random.nextInt(12)) {
                case 0 -> publish(random.nextInt(4) + "-", random.nextInt(150));
                case 1 -> random.ints(random.nextInt(40 * seed), 0, 400).forEach(source -> publish(source + "-", 1));
                case 2 -> publish("unwanted", 20);
                case 3 -> restartAt(commit);
                case 4, 5, 6, 7 -> commit = queue.checkpoint().toCommit();
                default -> {}
            }
            step(Duration.ofSeconds(1));
        }

        receiver = id -> 200;
        for (int step = 0; step < 20_000 && queue.checkpoint().start() < log.size(); step++) {
            step(Duration.ofSeconds(1));
        }

        assertEachSourceCameWholeAndInOrder();
        assertThat(missed).isZero();
    }

    @Override
    public String idIfWanted(ConsumerRecord<byte[], byte[]> record) {
        String id = ids.get((int) record.offset());
        return id.startsWith("unwanted") ? null : id;
    }

    @Override
    public CompletableFuture<Attempt> post(Event event) {
        calls.add(event.id());
        int status = receiver.applyAsInt(event.id());
        if (status / 100 == 2) {
            delivered.add(event.id());
        }
        return status == NO_ANSWER
                ? new CompletableFuture<>()
                : CompletableFuture.completedFuture(Attempt.answered(status, "", now));
    }

    @Override
    public Duration maxAge() {
        return Duration.ofDays(6);
    }

    @Override
    public boolean giveUp(Event event, String why) {
        calls.add("!" + event.id());
        return deadLettersWork;
    }

    @Override
    public void missed(long records) {
        missed += records;
    }

    private void assertEachSourceCameWholeAndInOrder() {
        Map<String, Integer> highest = new HashMap<>(Map.of("unwanted", sequences.getOrDefault("unwanted", 0)));
        for (String id : delivered) {
            String source = id.replaceAll("\\d+$", "");
            int sequence = Integer.parseInt(id.substring(source.length()));
            assertThat(sequence).as(id).isLessThanOrEqualTo(highest.getOrDefault(source, 0) + 1);
            highest.merge(source, sequence, Math::max);
        }
        highest.values().removeAll(Collections.singleton(0));
        assertThat(highest).isEqualTo(sequences);
    }

    private void publish(String source, int events) {
        for (int i = 0; i < events; i++) {
            ids.add(source + sequences.merge(source, 1, Integer::sum));
            log.add(new ConsumerRecord<>(
                    "topic",
                    0,
                    log.size(),
                    now.toEpochMilli(),
                    TimestampType.CREATE_TIME,
                    0,
                    0,
                    source.getBytes(UTF_8),
                    BODY,
                    new RecordHeaders(),
                    Optional.empty()));
        }
    }

    private void restartAt(OffsetAndMetadata commit) {
        queue = new PartitionQueue(this, Checkpoint.read(commit));
        position = (int) commit.offset();
    }

    /** Takes steps that are further apart than any pause. */
    private void steps(int count) {
        IntStream.range(0, count).forEach(step -> step(Duration.ofMinutes(6)));
    }

    private void step(Duration later) {
        now = now.plus(later);
        if (!queue.isFull()) {
            for (ConsumerRecord<byte[], byte[]> record : poll(position)) {
                queue.add(record);
                position = (int) record.offset() + 1;
            }
        }
        queue.advance(now);
        queue.rereadFrom().ifPresent(from -> poll((int) from).forEach(queue::reread));
        SendingTurns.startDue(List.copyOf(queue.sources()), now);
    }

    private List<ConsumerRecord<byte[], byte[]>> poll(int from) {
        int first = Math.max(from, logStart);
        return log.subList(first, Math.min(log.size(), first + POLL));
    }
}
