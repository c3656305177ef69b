package dev.gatehouse.runtime.tracing;

import dev.gatehouse.runtime.kafka.KafkaHeaders;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries a trace across the outbox and Kafka, as a W3C {@code traceparent}. */
@ApplicationScoped
public class Traces {
    public static final String HEADER = "traceparent";
    private static final Pattern SAMPLED = Pattern.compile("00-([0-9a-f]{32})-([0-9a-f]{16})-0[13]");

    private final Tracer tracer;

    Traces(Tracer tracer) {
        this.tracer = tracer;
    }

    /** Returns the current {@code traceparent}, or null if the request is not sampled. */
    public static @Nullable String current() {
        SpanContext span = Span.current().getSpanContext();
        return span.isSampled() ? "00-" + span.getTraceId() + "-" + span.getSpanId() + "-01" : null;
    }

    /** Starts a consumer span for each record that belongs to a sampled trace. The caller must end the spans. */
    public List<Span> continueFrom(KafkaRecordBatch<?, ?> batch) {
        return batch.getRecords().stream()
                .flatMap(record ->
                        KafkaHeaders.text(record, HEADER)
                                .flatMap(parent -> continueFrom(parent, record.getTopic()))
                                .stream())
                .toList();
    }

    private Optional<Span> continueFrom(String traceparent, String topic) {
        return Optional.of(SAMPLED.matcher(traceparent))
                .filter(Matcher::matches)
                .map(ids -> SpanContext.createFromRemoteParent(
                        ids.group(1), ids.group(2), TraceFlags.getSampled(), TraceState.getDefault()))
                .map(parent -> tracer.spanBuilder("process " + topic)
                        .setParent(Context.root().with(Span.wrap(parent)))
                        .setSpanKind(SpanKind.CONSUMER)
                        .setAttribute("messaging.system", "kafka")
                        .setAttribute("messaging.destination.name", topic)
                        .startSpan());
    }
}
