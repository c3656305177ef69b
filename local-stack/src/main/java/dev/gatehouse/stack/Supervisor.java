package dev.gatehouse.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Owns the child processes: restarts those that die, and stops them all, even after a launcher was killed. */
final class Supervisor {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(15);

    private final DataFolder data;
    private final Path pidFile;
    private final List<Child> children = new ArrayList<>();
    private boolean stopping;

    Supervisor(DataFolder data) {
        this.data = data;
        pidFile = data.resolve("processes");
    }

    /** Stops the processes that a killed launcher left running. Pids are reused, so the start time must match too. */
    void stopOrphans() throws IOException {
        if (Files.exists(pidFile)) {
            List<String> recorded = Files.readAllLines(pidFile);
            stop(recorded.stream()
                    .flatMap(line -> ProcessHandle.of(Long.parseLong(line.split(" ", -1)[0])).stream())
                    .filter(process -> recorded.contains(identity(process)))
                    .toList());
        }
    }

    synchronized Child start(Child child) throws IOException {
        if (stopping) {
            throw new StackProblem("Stopped before it was ready.");
        }
        Files.deleteIfExists(holdFile(child));
        child.start();
        children.add(child);
        recordPids();
        return child;
    }

    /** Runs {@code onChange} if anything had to be started again. */
    synchronized void restartDead(Runnable onChange) throws IOException {
        for (Child child : children) {
            if (!stopping && !child.process().isAlive() && !Files.exists(holdFile(child))) {
                System.out.println(child.name() + " stopped and is being started again; see " + child.log());
                child.start();
                recordPids();
                onChange.run();
            }
        }
    }

    synchronized void unlessStopping(Runnable action) {
        if (!stopping) {
            action.run();
        }
    }

    synchronized List<StackFile.Entry> entries() {
        return children.stream().map(Child::entry).toList();
    }

    /** Stops the services before PostgreSQL and Kafka, which must still accept their last writes. */
    synchronized void stopAll(Runnable first) throws IOException {
        stopping = true;
        first.run();
        Set<String> stores = Set.of(Postgres.NAME, Kafka.NAME);
        for (boolean isStore : List.of(false, true)) {
            stop(children.stream()
                    .filter(child -> stores.contains(child.name()) == isStore)
                    .map(child -> child.process().toHandle())
                    .toList());
        }
        Files.deleteIfExists(pidFile);
    }

    /** While this file exists, a dead child stays down, so that a test can put something else on its port. */
    private Path holdFile(Child child) {
        return data.resolve(child.name() + ".hold");
    }

    private void recordPids() throws IOException {
        DataFolder.write(
                pidFile,
                children.stream()
                        .map(child -> identity(child.process().toHandle()) + "\n")
                        .collect(Collectors.joining()));
    }

    private static String identity(ProcessHandle process) {
        return process.pid() + " " + process.info().startInstant().orElse(Instant.EPOCH);
    }

    private static void stop(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroy);
        if (!allExit(processes)) {
            for (ProcessHandle process : processes) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
            allExit(processes);
        }
    }

    private static boolean allExit(List<ProcessHandle> processes) {
        return CompletableFuture.allOf(
                        processes.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> true)
                .completeOnTimeout(false, STOP_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
