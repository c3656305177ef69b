package dev.gatehouse.sdk;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A workspace's live events. It reconnects by itself, and calls the listener on a thread of its own, one event at a time. */
public final class LiveStream implements AutoCloseable {
    // The gateway sends a heartbeat every 15 s.
    private static final long LONGEST_SILENCE_SECONDS = 45;

    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Transport transport;
    private final HttpRequest request;
    private final Runnable onReset;
    private final Consumer<Event> onEvent;
    private final Thread thread = new Thread(this::listenUntilClosed, "gatehouse-events");

    LiveStream(Transport transport, URI url, Runnable onReset, Consumer<Event> onEvent) {
        this.transport = transport;
        // Any Last-Event-ID makes the gateway start with `reset`.
        this.request = HttpRequest.newBuilder(url).header("Last-Event-ID", "0").build();

        this.onReset = onReset;
        this.onEvent = onEvent;
    }

    /**
     * Completes when the stream has been closed. It fails with a {@link GatehouseException} once the caller may no longer listen,
     * or with whatever the listener threw.
     */
    public CompletableFuture<Void> ended() {
        return ended;
    }

    @Override
    public void close() {
        ended.complete(null);
        thread.interrupt();
    }

    LiveStream start() {
        thread.start();
        return this;
    }

    private void listenUntilClosed() {
        try {
            for (int failures = 1; !ended.isDone(); failures++) {
                Duration retryAfter = Duration.ZERO;
                Lines lines = new Lines();
                try {
                    transport
                            .attempt(request, HttpResponse.BodyHandlers.ofPublisher())
                            .body()
                            .subscribe(HttpResponse.BodySubscribers.fromLineSubscriber(lines));
                    failures = 1;
                } catch (GatehouseException e) {
                    if (!e.isTemporary()) {
                        throw e;
                    }
                    retryAfter = e.retryAfter();
                    lines.onComplete();
                }
                read(lines);
                Transport.pause(failures, retryAfter);
            }
        } catch (InterruptedException e) {
            ended.complete(null);
        } catch (RuntimeException | Error e) {
            ended.completeExceptionally(e);
        }
    }

    /** An event counts only at its closing blank line, because a lost connection may have cut its data short. */
    private void read(Lines lines) throws InterruptedException {
        String name = "";
        String data = "";
        try {
            for (String line = lines.next(); line != null && !ended.isDone(); line = lines.next()) {
                if (line.startsWith("event: ")) {
                    name = line.substring("event: ".length());
                } else if (line.startsWith("data: ")) {
                    data = line.substring("data: ".length());
                } else if (line.isEmpty() && !data.isEmpty()) {
                    if (name.equals("reset")) {
                        onReset.run();
                    } else {
                        onEvent.accept(Event.parse(data));
                    }
                    data = "";
                }
            }
        } finally {
            lines.cancel();
        }
    }

    /** One connection's lines. Unlike the response's own InputStream, it can be read with a time limit and interrupted. */
    private static final class Lines implements Flow.Subscriber<String> {
        // It holds at most the one line that was asked for, and the end.
        private final BlockingQueue<Optional<String>> arrived = new ArrayBlockingQueue<>(2);
        private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

        /** Returns null once the connection has ended or gone silent. */
        @Nullable
        String next() throws InterruptedException {
            var unused = subscription.thenAccept(lines -> lines.request(1));
            return requireNonNullElse(arrived.poll(LONGEST_SILENCE_SECONDS, TimeUnit.SECONDS), Optional.<String>empty())
                    .orElse(null);
        }

        void cancel() {
            var unused = subscription.thenAccept(Flow.Subscription::cancel);
        }

        @Override
        public void onSubscribe(Flow.Subscription lines) {
            subscription.complete(lines);
        }

        @Override
        public void onNext(String line) {
            arrived.add(Optional.of(line));
        }

        @Override
        public void onError(Throwable lost) {
            onComplete();
        }

        @Override
        public void onComplete() {
            arrived.add(Optional.empty());
        }
    }
}
