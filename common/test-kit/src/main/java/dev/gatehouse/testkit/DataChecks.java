package dev.gatehouse.testkit;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares what a service's features declare with the tables that it has and the events that it publishes. */
final class DataChecks {
    private final String module;
    private final Schema schema;
    private final List<FeatureData> features;
    private final List<String> problems = new ArrayList<>();
    private final Map<String, String> ownerOfTable = new HashMap<>();
    private final Map<EventType, String> ownerOfEvent = new EnumMap<>(EventType.class);

    DataChecks(String module, Schema schema, List<FeatureData> features) {
        this.module = module;
        this.schema = schema;
        this.features = features;
    }

    List<String> problems() {
        features.forEach(this::check);
        for (String table : schema.tables()) {
            require(
                    ownerOfTable.containsKey(table),
                    "No feature declares the table %s. In its package, add a @Singleton that implements FeatureData, and call data.table(\"%1$s\", Purge..., Restore...) there.",
                    table);
        }
        for (EventType type : EventType.values()) {
            require(
                    !type.topic().isWrittenBy(module) || ownerOfEvent.containsKey(type),
                    "No feature says how to restore %s. In its FeatureData, call data.redo(EventType.%1$s, ...), or data.nothingToRedo(...) if it changes no row.",
                    type);
        }
        return problems;
    }

    private void check(FeatureData feature) {
        Class<?> type = feature.getClass();
        String name = type.getSimpleName();
        require(
                type.isAnnotationPresent(Singleton.class) || type.isAnnotationPresent(ApplicationScoped.class),
                "Annotate %s with @Singleton, or the service will not find what it declares.",
                name);
        DataDeclaration declared = DataDeclaration.of(feature);
        boolean handlesEvents =
                !declared.redos().isEmpty() || !declared.followers().isEmpty();
        declared.tables().forEach(table -> check(name, table, handlesEvents));
        for (DataDeclaration.Redo redo : declared.redos()) {
            require(
                    redo.type().topic().isWrittenBy(module),
                    "%s redoes %s, whose topic another service writes. Give the event a topic of %s, or use data.follow(...).",
                    name,
                    redo.type(),
                    module);
            String other = ownerOfEvent.put(redo.type(), name);
            require(other == null, "Both %s and %s redo %s. Keep one of them.", other, name, redo.type());
        }
    }

    private void check(String feature, DataDeclaration.Table table, boolean handlesEvents) {
        String name = table.name();
        String other = ownerOfTable.put(name, feature);
        require(other == null, "Both %s and %s declare the table %s. Keep one of them.", other, feature, name);
        if (!schema.tables().contains(name)) {
            problems.add(
                    "%s declares the table %s, which no migration creates. Add one in %s/src/main/resources/db/migration."
                            .formatted(feature, name, module));
            return;
        }
        require(
                table.channelRows() != null || !schema.hasChannelId(name),
                "The table %s has a channel_id. Say what deleting a channel does to it: pass ChannelRows.DELETED or KEPT to data.table(...).",
                name);
        require(
                table.userData().isSettled(),
                "Say what a user's export and erasure do with the table %s. After data.table(...), call noUserData(), or one of exportedAs(...), exportedElsewhere() and notExported(), and then erasedBy(...) or keptByErasure().",
                name);
        require(
                !table.userData().isNone() || !schema.hasUserColumn(name),
                "The table %s has a column for a user, so it cannot be declared with noUserData().",
                name);
        boolean purgedByWorkspace = table.purge() == Purge.IN_BACKGROUND || table.purge() == Purge.AT_ONCE;
        require(
                !purgedByWorkspace || schema.isIndexedByWorkspace(name),
                "The table %s is purged with its workspace, so give it a key or an index that starts with workspace_id.",
                name);
        require(
                table.restore() == Restore.BACKUP_ONLY || handlesEvents,
                "%s restores the table %s from events, but handles none. Call data.redo(...) or data.follow(...), or declare Restore.BACKUP_ONLY.",
                feature,
                name);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    private void require(boolean holds, String otherwise, @Nullable Object... values) {
        if (!holds) {
            problems.add(otherwise.formatted(values));
        }
    }
}
