package dev.gatehouse.system.upgrade;

import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Takes one data folder through a rolling upgrade: the previous release, then both releases, then today's build alone.
 */
final class Rollout implements AutoCloseable {
    static final int OWNED_WORKSPACES_QUOTA = 4;

    private final Path data = Shell.freshFolder("upgrade stack");
    private final Switchboard previousBoard = new Switchboard(this::urlOf);
    private final Switchboard todayBoard = new Switchboard(this::urlOf);
    private final Map<App, String> oldUrls = new ConcurrentHashMap<>();
    private final Map<App, NewPod> newPods = new ConcurrentHashMap<>();
    private volatile Chain chain = Chain.PREVIOUS;
    private Stack stack;

    Rollout() throws IOException {
        stack = run(Release.previousCheckout(), previousBoard.settings());
        App.SERVICES.forEach(service -> oldUrls.put(service, stack.directUrl(service.module())));
    }

    Stack stack() {
        return stack;
    }

    /** Routes all traffic through the chain from now on, and returns the chain's gateway. */
    Gateway through(Chain next) {
        chain = next;
        Gateway previous = Gateway.of(stack);
        return next.gateway() == Release.PREVIOUS
                ? previous
                : new Gateway(newPods.get(App.GATEWAY).url(), previous.roomClientKey());
    }

    void cutNextOldCommand(Switchboard.Cut cut) {
        previousBoard.cutNextCommand(cut);
    }

    void startNewPods() {
        for (App app : App.values()) {
            newPods.put(app, new NewPod(app, stack, settings(withoutCreatingTopics(todayBoard.settings()))));
        }
    }

    /** Starts a pod that no chain leads to. The caller stops it. */
    NewPod startExtraPod(App app, Map<String, String> ownSettings) {
        Map<String, String> settings = settings(withoutCreatingTopics(todayBoard.settings()));
        settings.putAll(ownSettings);
        return new NewPod(app, stack, settings);
    }

    boolean isNewPodReady(App app) {
        return newPods.get(app).isReady();
    }

    void awaitNewPods() {
        newPods.values().forEach(pod -> await().atMost(Stack.PATIENCE).until(pod::isReady));
    }

    void stopNewPods() {
        chain = Chain.PREVIOUS;
        NewPod.stop(newPods.values());
        newPods.clear();
    }

    /** Returns once the old ./run has launched them again, which is before they are ready. */
    void killOldServices() {
        List<Long> killed = pids(App.SERVICES);
        killed.forEach(pid -> Shell.signal("KILL", pid));
        await().atMost(Stack.PATIENCE).until(() -> Collections.disjoint(killed, pids(App.SERVICES)));
    }

    /**
     * Stops the old ./run. The outboxes are released only once its pods have ended, so no old relay can send their
     * events.
     */
    void stopPrevious(HeldOutboxes outboxes) throws SQLException {
        List<Long> pods = pids(List.of(App.values()));
        stack.launcher().destroy();
        await().atMost(Stack.PATIENCE)
                .until(() -> pods.stream().allMatch(pid -> ProcessHandle.of(pid).isEmpty()));
        outboxes.release();
        stack.close();
    }

    Gateway startTodayAlone() {
        stack = run(Stack.CHECKOUT, withoutCreatingTopics(Map.of()));
        return Gateway.of(stack);
    }

    private Stack run(Path checkout, Map<String, String> addresses) {
        return Stack.start(
                checkout,
                data,
                settings(addresses),
                "./run",
                "--data",
                data.toString(),
                "--port",
                "" + Stack.freePort());
    }

    private static Map<String, String> settings(Map<String, String> addresses) {
        Map<String, String> settings = new HashMap<>(addresses);
        settings.putAll(Stack.QUICK_START);
        settings.put("GATEHOUSE_RATE_LIMIT_PER_SECOND", "0");
        // A fixed public URL makes links the same on every gateway. Nothing calls this address.
        settings.put("GATEHOUSE_PUBLIC_URL", "https://gatehouse.example.com");
        settings.put("GATEHOUSE_QUOTA_OWNED_WORKSPACES", "" + OWNED_WORKSPACES_QUOTA);
        return settings;
    }

    private static Map<String, String> withoutCreatingTopics(Map<String, String> others) {
        Map<String, String> settings = new HashMap<>(others);
        settings.put("GATEHOUSE_KAFKA_CREATE_TOPICS", "false");
        return settings;
    }

    private Optional<String> urlOf(App service, String path) {
        Release release = path.startsWith("/internal/") ? chain.internal() : chain.service();
        return release == Release.PREVIOUS
                ? Optional.ofNullable(oldUrls.get(service))
                : Optional.ofNullable(newPods.get(service)).map(NewPod::url);
    }

    private List<Long> pids(List<App> apps) {
        return apps.stream()
                .flatMap(app -> stack.processes(app.module()).stream())
                .map(process -> process.get("pid").asLong())
                .toList();
    }

    @Override
    public void close() {
        stopNewPods();
        stack.close();
        previousBoard.close();
        todayBoard.close();
    }
}
