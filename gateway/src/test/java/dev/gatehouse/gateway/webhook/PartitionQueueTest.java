package dev.gatehouse.gateway.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionQueueTest implements PartitionQueue.Outlet {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private final PartitionQueue queue = new PartitionQueue(this);
    private final Deque<Integer> statuses = new ArrayDeque<>();
    private final List<String> calls = new ArrayList<>();
    private boolean deadLettersWork = true;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # status | Retry-After                   | failures | pause
            500      | ''                            | 1        | PT0.5S
            500      | ''                            | 4        | PT4S
            302      | soon                          | 11       | PT5M
            500      | ''                            | 100000   | PT5M
            429      | 120                           | 1        | PT2M
            503      | 1                             | 5        | PT8S
            503      | Tue, 1 Jan 2030 00:10:00 GMT  | 1        | PT10M
            503      | Mon, 1 Jan 2029 00:00:00 GMT  | 1        | PT0.5S
            503      | 999999999999999999            | 1        | PT1H
            """)
    void pausesGrowAndHeedRetryAfter(int status, String retryAfter, int failures, Duration pause) {
        assertThat(Attempt.answered(status, retryAfter, START).pause(failures)).isEqualTo(pause);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # the statuses in turn,             what is sent (! is a dead letter)
            204 299,                            a b
            302 401 404 410 429 500 200 200,    a a a a a a a b
            400 413 422 500 400 400 400 200,    a a a a a a !a b b
            400 400 400 400 200 400 200,        a a a a a b b
            """)
    void anEventWaitsUntilTheOneBeforeItIsDealtWith(String answers, String expected) {
        Stream.of(answers.split(" ")).map(Integer::valueOf).forEach(statuses::add);

        run();

        assertThat(String.join(" ", calls)).isEqualTo(expected);
        assertThat(queue.doneBefore()).isEqualTo(13);
    }

    @Test
    void anEventIsKeptWhileItsDeadLetterCannotBeWritten() {
        statuses.addAll(Collections.nCopies(50, 400));
        deadLettersWork = false;

        run();

        assertThat(calls).contains("!a").doesNotContain("b");
        assertThat(queue.doneBefore()).isEqualTo(10);
    }

    @Test
    void anEventThatKafkaNoLongerKeepsStopsHoldingUpTheNext() {
        statuses.addAll(List.of(500, 200));
        queue.add(record(10), "a");
        queue.add(record(11), "b");
        queue.advance(START);
        assertThat(queue.dropBefore(11)).as("while it is being sent").isZero();
        queue.advance(START);

        assertThat(queue.dropBefore(11)).isOne();
        queue.advance(START);

        assertThat(calls).containsExactly("a", "b");
    }

    @Test
    void nothingIsSentDuringAPause() {
        statuses.addAll(List.of(500, 200));
        queue.add(record(10), "a");

        Stream.of(0, 0, 499).forEach(millis -> queue.advance(START.plusMillis(millis)));
        assertThat(calls).hasSize(1);
        queue.advance(START.plusMillis(500));
        assertThat(calls).hasSize(2);
    }

    @Override
    public CompletableFuture<Attempt> post(PartitionQueue.Event event) {
        calls.add(event.id());
        return CompletableFuture.completedFuture(Attempt.answered(statuses.remove(), "", START));
    }

    @Override
    public boolean giveUp(PartitionQueue.Event event, Attempt last) {
        calls.add("!" + event.id());
        return deadLettersWork;
    }

    private void run() {
        queue.add(record(10), "a");
        queue.add(record(11), "b");
        queue.add(record(12), null);
        IntStream.range(0, 30).forEach(hour -> queue.advance(START.plus(Duration.ofHours(hour))));
    }

    private static ConsumerRecord<byte[], byte[]> record(long offset) {
        return new ConsumerRecord<>("topic", 0, offset, new byte[0], new byte[0]);
    }
}
