package dev.gatehouse.kit.data;

import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    private final List<Predicate<Erasure>> erasureConditions = new ArrayList<>();
    private final List<Consumer<ErasurePass>> erasureSteps = new ArrayList<>();

    private final Map<String, String> keptInPurge = new HashMap<>();

    private DataDeclaration() {}

    public record Table(
            String name,
            Purge purge,
            Restore restore,
            @Nullable ChannelRows channelRows,
            UserData userData) {}

    public record Redo(EventType type, Consumer<ReceivedEvent> handler) {}

    public record Follower(Set<EventType> types, Consumer<List<ReceivedEvent>> handler) {}

    public static DataDeclaration of(FeatureData feature) {
        DataDeclaration declaration = new DataDeclaration();
        feature.declare(declaration);
        return declaration;
    }

    /** Declares a table. Go on to say what a user's export and erasure do with it. */
    public UserData table(String name, Purge purge, Restore restore) {
        return add(new Table(name, purge, restore, null, new UserData()));
    }

    /** Declares a table whose rows may belong to a channel. */
    public UserData table(String name, Purge purge, Restore restore, ChannelRows whenChannelIsDeleted) {
        return add(new Table(name, purge, restore, whenChannelIsDeleted, new UserData()));
    }

    /**
     * Makes the purge of a deleted workspace leave the table's rows for which an SQL expression is true. The feature calls
     * {@code WorkspacePurge.repeat} when it no longer is.
     */
    public void keepInPurge(String table, String expression) {
        keptInPurge.put(table, expression);
    }

    /** Holds this service's part of an erasure back until the condition holds. */
    public void eraseOnlyWhen(Predicate<Erasure> condition) {
        erasureConditions.add(condition);
    }

    /** Adds a step to every erasure that belongs to no one table. */
    public void alsoErase(Consumer<ErasurePass> step) {
        erasureSteps.add(step);
    }

    /**
     * Says how to restore an event that this service publishes. The handler is called, in order, for each such event
     * that Kafka has and the restored database has lost. It must repeat the change without publishing another event.
     */
    public <T extends EventData> void redo(EventType type, Class<T> payload, BiConsumer<T, ReceivedEvent> handler) {
        type.requirePayload(payload);
        redos.add(new Redo(type, event -> handler.accept(event.data(payload), event)));
    }

    /** Declares that an event which this service publishes changes none of its rows, and so needs no restoring. */
    public void nothingToRedo(EventType type) {
        redos.add(new Redo(type, event -> {}));
    }

    /**
     * Says how to restore data derived from other services' events. The handler gets batches of all the events of these
     * types that Kafka still has, including those already applied, so it must be idempotent.
     */
    public void follow(Set<EventType> types, Consumer<List<ReceivedEvent>> handler) {
        followers.add(new Follower(types, handler));
    }

    public void beforeRestore(Runnable step) {
        firstSteps.add(step);
    }

    /**
     * Adds a final step, for repairs that events alone cannot make. Different features' steps run in no fixed order.
     */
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

    Stream<String> keptInPurge(String table) {
        return Stream.ofNullable(keptInPurge.get(table));
    }

    List<Runnable> firstSteps() {
        return firstSteps;
    }

    List<Runnable> lastSteps() {
        return lastSteps;
    }

    List<Predicate<Erasure>> erasureConditions() {
        return erasureConditions;
    }

    List<Consumer<ErasurePass>> erasureSteps() {
        return erasureSteps;
    }

    private UserData add(Table table) {
        tables.add(table);
        return table.userData();
    }
}
