package dev.gatehouse.system.bench;

import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The CPU time and memory of named processes, from Linux's {@code /proc}. Their children's time counts as theirs. */
record Usage(Map<String, Long> pids) {
    private static final int MICROS_PER_TICK = 10_000;

    static Usage of(Stack stack) {
        Map<String, Long> pids = new TreeMap<>();
        stack.file()
                .get("processes")
                .forEach(process -> pids.put(
                        process.get("name").asText(), process.get("pid").asLong()));
        return new Usage(pids);
    }

    /** Waits until the processes use under half a core, but for at most 10 s, since a JIT compiler may be busy for longer. */
    void awaitQuiet() {
        Duration interval = Duration.ofMillis(250);
        Instant end = Instant.now().plusSeconds(10);
        AtomicLong last = new AtomicLong(totalCpuMicros());
        await().forever().pollInterval(interval).until(() -> {
            long now = totalCpuMicros();
            return now - last.getAndSet(now) < interval.toMillis() * 1000 / 2
                    || Instant.now().isAfter(end);
        });
    }

    private long totalCpuMicros() {
        return cpuMicros().values().stream().mapToLong(Long::longValue).sum();
    }

    Map<String, Long> cpuMicros() {
        Map<String, Long> micros = new TreeMap<>();
        pids.forEach((name, pid) -> micros.put(
                name,
                ticks(pid) * MICROS_PER_TICK
                        + ProcessHandle.of(pid)
                                .orElseThrow()
                                .children()
                                .mapToLong(child -> ticks(child.pid()) * MICROS_PER_TICK)
                                .sum()));
        return micros;
    }

    /**
     * Returns the memory of each process except the stores. {@code VmRSS} is the current size, and {@code VmHWM} the
     * peak.
     */
    Map<String, Long> megabytes(String field) {
        Map<String, Long> sizes = new TreeMap<>();
        pids.forEach((name, pid) -> Pattern.compile(field + ":\\s+(\\d+)")
                .matcher(read(pid, "status"))
                .results()
                .forEach(size -> sizes.put(name, Long.parseLong(size.group(1)) / 1024)));
        sizes.keySet().removeAll(Set.of("postgres", "kafka"));
        return sizes;
    }

    /** Returns the user and system time of the process and of its ended children. */
    private static long ticks(long pid) {
        return Stream.of(read(pid, "stat").replaceFirst("(?s).*\\) ", "").split(" ", -1))
                .skip(11)
                .limit(4)
                .mapToLong(Long::parseLong)
                .sum();
    }

    private static String read(long pid, String file) {
        try {
            return Files.readString(Path.of("/proc", "" + pid, file));
        } catch (IOException ended) {
            return "";
        }
    }
}
