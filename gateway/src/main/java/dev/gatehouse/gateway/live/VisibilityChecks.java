package dev.gatehouse.gateway.live;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.internal.VisibilityQuestion;
import dev.gatehouse.gateway.proxy.ServiceCalls;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.jboss.logging.Logger;

/** Asks workspace-service what listeners may see, in batches. */
@Singleton
class VisibilityChecks {
    private static final Logger LOG = Logger.getLogger(VisibilityChecks.class);

    private final ServiceCalls services;

    VisibilityChecks(ServiceCalls services) {
        this.services = services;
    }

    /** Blocks until all questions are answered. Returns an empty map if any batch fails. */
    Map<VisibilityQuestion, Visibility> ask(Set<VisibilityQuestion> questions) {
        List<VisibilityQuestion> all = List.copyOf(questions);
        Map<VisibilityQuestion, Visibility> answers = new HashMap<>();
        try {
            for (int from = 0; from < all.size(); from += Limits.BATCH_SIZE) {
                List<VisibilityQuestion> batch = all.subList(from, Math.min(all.size(), from + Limits.BATCH_SIZE));
                Visibility[] visibilities = services.check(batch)
                        .toCompletionStage()
                        .toCompletableFuture()
                        .join();
                for (int i = 0; i < visibilities.length; i++) {
                    answers.put(batch.get(i), visibilities[i]);
                }
            }
            return answers;
        } catch (CompletionException e) {
            LOG.warnf("Live connections are closed, as their rights cannot be checked: %s", Causes.root(e));
            return Map.of();
        }
    }
}
