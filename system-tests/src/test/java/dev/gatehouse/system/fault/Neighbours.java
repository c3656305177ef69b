package dev.gatehouse.system.fault;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.system.support.Team;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;

/** Makes workspaces whose events share a Kafka partition. */
final class Neighbours {
    private static final int PARTITIONS = 6;

    private Neighbours() {}

    static Team of(Team team) {
        return Stream.generate(Team::create)
                .filter(other -> partition(other) == partition(team))
                .findFirst()
                .orElseThrow();
    }

    private static int partition(Team team) {
        return Utils.toPositive(Utils.murmur2(team.id().getBytes(UTF_8))) % PARTITIONS;
    }
}
