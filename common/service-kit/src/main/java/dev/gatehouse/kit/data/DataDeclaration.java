package dev.gatehouse.kit.data;

import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * What one {@link FeatureData} declares. {@code reconcile} runs all features' handlers in one transaction, in this
 * order: {@link #beforeRestore}, {@link #redo}, {@link #follow}, {@link #afterRestore}.
 */
public final class DataDeclaration {
    private final List<Table> tables = new ArrayList<>();
    private final List<Redo> redos = new ArrayList<>();
    private final List<Follower> followers = new ArrayList<>();
    private final List<Runnable> firstSteps = new ArrayList<>();
    private final List<Runnable> lastSteps = new ArrayList<>();

    private DataDeclaration() {}

    public record Table(String name, Purge purge, Restore restore) {}

    public record Redo(EventType type, Consumer<ReceivedEvent> handler) {}

    public record Follower(Set<EventType> types, Consumer<List<ReceivedEvent>> handler) {}

    public static DataDeclaration of(FeatureData feature) {
        DataDeclaration declaration = new DataDeclaration();
        feature.declare(declaration);
        return declaration;
    }

    public void table(String name, Purge purge, Restore restore) {
        tables.add(new Table(name, purge, restore));
    }

    /**
     * For an event that this service publishes. The handler gets each one that Kafka has and the restored database has
     * lost, in order. It makes that change again, and must not publish another event for it.
     */
    public <T extends EventData> void redo(EventType type, Class<T> payload, BiConsumer<T, ReceivedEvent> handler) {
        type.requirePayload(payload);
        redos.add(new Redo(type, event -> handler.accept(event.data(payload), event)));
    }

    /** For an event that this service publishes and that changes none of its rows. */
    public void nothingToRedo(EventType type) {
        redos.add(new Redo(type, event -> {}));
    }

    /** For other services' events. The handler gets all that Kafka still has of these types, in batches and with repeats. */
    public void follow(Set<EventType> types, Consumer<List<ReceivedEvent>> handler) {
        followers.add(new Follower(types, handler));
    }

    public void beforeRestore(Runnable step) {
        firstSteps.add(step);
    }

    /** For what events alone cannot mend. Different features' steps run in no fixed order. */
    public void afterRestore(Runnable step) {
        lastSteps.add(step);
    }

    public List<Table> tables() {
        return List.copyOf(tables);
    }

    public List<Redo> redos() {
        return List.copyOf(redos);
    }

    public List<Follower> followers() {
        return List.copyOf(followers);
    }

    List<Runnable> firstSteps() {
        return firstSteps;
    }

    List<Runnable> lastSteps() {
        return lastSteps;
    }
}
