package dev.gatehouse.gateway.webhook;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;

/**
 * How far an endpoint is in one partition. The committed offset is that of the oldest undelivered event. The commit's
 * metadata has the rest, so that a source which is far behind does not make the next reader repeat the others' events.
 *
 * @param behind in order, one offset for each source that is behind. From that record on, its events are undelivered
 * @param readBefore every other source's events before this offset are delivered
 */
record Checkpoint(List<Long> behind, long readBefore) {
    private static final Pattern DISTANCES = Pattern.compile("0(?:,\\d{1,18})++");

    static Checkpoint at(long offset) {
        return new Checkpoint(List.of(), offset);
    }

    static Checkpoint of(Collection<Long> behind, long readBefore) {
        return new Checkpoint(behind.stream().sorted().toList(), readBefore);
    }

    /** An offset that an operator has set has no metadata, so everything from it on is undelivered. */
    static Checkpoint read(OffsetAndMetadata commit) {
        if (!DISTANCES.matcher(commit.metadata()).matches()) {
            return at(commit.offset());
        }
        List<Long> offsets = Stream.of(commit.metadata().split(",", -1))
                .map(distance -> commit.offset() + Long.parseLong(distance))
                .toList();
        return of(offsets.subList(0, offsets.size() - 1), offsets.get(offsets.size() - 1));
    }

    long start() {
        return behind.isEmpty() ? readBefore : behind.get(0);
    }

    OffsetAndMetadata toCommit() {
        return new OffsetAndMetadata(
                start(),
                Stream.concat(behind.stream(), Stream.of(readBefore))
                        .map(offset -> Long.toString(offset - start()))
                        .collect(Collectors.joining(",")));
    }
}
