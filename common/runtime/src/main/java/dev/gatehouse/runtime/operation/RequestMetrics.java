package dev.gatehouse.runtime.operation;

import dev.gatehouse.runtime.settings.ThisModule;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/**
 * Labels every metric with its module. Also gives request times histogram buckets, so that percentiles can be computed
 * across replicas.
 */
@Singleton
@Unremovable
public class RequestMetrics implements MeterFilter {
    private static final double[] BUCKET_NANOS = LongStream.of(5, 10, 25, 50, 100, 250, 1000, 5000)
            .mapToDouble(TimeUnit.MILLISECONDS::toNanos)
            .toArray();

    private final Tag module = Tag.of("module", ThisModule.name());

    @Override
    public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
        return id.getName().equals("http.server.requests")
                ? DistributionStatisticConfig.builder()
                        .serviceLevelObjectives(BUCKET_NANOS)
                        .build()
                        .merge(config)
                : config;
    }

    @Override
    public Meter.Id map(Meter.Id id) {
        return id.withTag(module);
    }
}
