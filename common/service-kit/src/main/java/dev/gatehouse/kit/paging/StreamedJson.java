package dev.gatehouse.kit.paging;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a JSON body with an unpaged list in constant memory. Each batch is a query of its own, so a slow client holds no connection. */
public final class StreamedJson {
    private StreamedJson() {}

    /**
     * Takes the first batch at once, so that an outage is still answered with 503.
     *
     * @param body makes the answer's record around the list
     */
    public static <T> StreamingOutput of(
            ObjectMapper mapper, Stream<List<T>> batches, Function<Iterable<T>, Record> body) {
        Iterator<List<T>> remaining = batches.iterator();
        List<T> first = remaining.hasNext() ? remaining.next() : List.of();
        return out -> {
            // The generator is not closed on a failure: closing would complete the JSON, and a truncated list would
            // look whole.
            JsonGenerator json = mapper.createGenerator(out).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
            mapper.writeValue(json, body.apply(() -> new Items<>(first, remaining, json, out)));
            json.flush();
        };
    }

    private static final class Items<T> implements Iterator<T> {
        private final Iterator<List<T>> batches;
        private final JsonGenerator json;
        private final OutputStream out;
        private Iterator<T> batch;

        Items(List<T> first, Iterator<List<T>> batches, JsonGenerator json, OutputStream out) {
            this.batch = first.iterator();
            this.batches = batches;
            this.json = json;
            this.out = out;
        }

        @Override
        public boolean hasNext() {
            while (!batch.hasNext() && batches.hasNext()) {
                batch = batches.next().iterator();
                showProgress();
            }
            return batch.hasNext();
        }

        @Override
        public T next() {
            return batch.next();
        }

        /* A filter may match nothing for many batches, and the gateway gives up on an answer that stays silent. */
        private void showProgress() {
            try {
                json.writeRaw(' ');
                json.flush();
                out.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
