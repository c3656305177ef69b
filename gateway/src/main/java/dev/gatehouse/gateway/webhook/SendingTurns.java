package dev.gatehouse.gateway.webhook;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** Shares one endpoint's requests among its sources. The source that has waited longest goes first. */
final class SendingTurns {
    static final int AT_ONCE = 16;

    /* Sources whose events never get an answer must leave room for the others. */
    static final int RETRIES_AT_ONCE = AT_ONCE / 2;

    private SendingTurns() {}

    static void startDue(List<SourceQueue> sources, Instant now) {
        List<SourceQueue> sending =
                sources.stream().filter(SourceQueue::isSending).toList();
        int free = AT_ONCE - sending.size();
        long freeForRetries = RETRIES_AT_ONCE
                - sending.stream()
                        .filter(source -> source.retries().isFailing())
                        .count();
        List<SourceQueue> due = sources.stream()
                .filter(source -> source.isDue(now))
                .sorted(Comparator.comparing(source -> source.retries().dueAt()))
                .toList();
        for (SourceQueue source : due) {
            if (free > 0 && (!source.retries().isFailing() || freeForRetries-- > 0)) {
                source.send();
                free--;
            }
        }
    }
}
