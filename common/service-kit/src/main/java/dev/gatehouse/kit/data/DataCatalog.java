package dev.gatehouse.kit.data;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import io.quarkus.arc.All;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of a service's data declarations together, for the purge, exports, erasures and {@code reconcile}. */
@Startup
// Not a @Singleton: some FeatureData beans need WorkspacePurge, which needs this, and only a lazy bean allows that
// cycle.
@ApplicationScoped
public class DataCatalog {
    private final List<DataDeclaration> features;

    DataCatalog(@All List<FeatureData> features) {
        this.features = features.stream().map(DataDeclaration::of).toList();
    }

    public List<String> tablesPurged(Purge how) {
        return all(DataDeclaration::tables)
                .filter(table -> table.purge() == how)
                .map(DataDeclaration.Table::name)
                .sorted()
                .toList();
    }

    /** Returns the SQL that ends the condition of a purge, to leave out the rows which outlive their workspace. It is empty for most tables. */
    public String unlessKeptInPurge(String table) {
        return features.stream()
                .flatMap(feature -> feature.keptInPurge(table))
                .map(kept -> " AND (" + kept + ") IS NOT TRUE")
                .collect(Collectors.joining());
    }

    public void beforeRestore() {
        all(DataDeclaration::firstSteps).forEach(Runnable::run);
    }

    public void redo(ReceivedEvent lost) {
        all(DataDeclaration::redos)
                .filter(redo -> redo.type() == lost.type())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No feature of this service redoes " + lost.type()))
                .handler()
                .accept(lost);
    }

    public List<Topic> followedTopics() {
        return all(DataDeclaration::followers)
                .flatMap(follower -> follower.types().stream())
                .map(EventType::topic)
                .distinct()
                .sorted()
                .toList();
    }

    public void follow(List<ReceivedEvent> events) {
        all(DataDeclaration::followers)
                .forEach(follower -> follower.handler()
                        .accept(events.stream()
                                .filter(event -> follower.types().contains(event.type()))
                                .toList()));
    }

    public void afterRestore() {
        all(DataDeclaration::lastSteps).forEach(Runnable::run);
    }

    public List<UserData.Section> exportSections() {
        return all(DataDeclaration::tables)
                .flatMap(table -> table.userData().sections())
                .sorted(Comparator.comparing(UserData.Section::name))
                .toList();
    }

    public boolean isReadyFor(Erasure erasure) {
        return all(DataDeclaration::erasureConditions).allMatch(condition -> condition.test(erasure));
    }

    public void erase(ErasurePass pass) {
        Stream.concat(
                        all(DataDeclaration::erasureSteps),
                        all(DataDeclaration::tables)
                                .flatMap(table -> table.userData().erasers()))
                .forEach(step -> step.accept(pass));
    }

    private <T> Stream<T> all(Function<DataDeclaration, List<T>> part) {
        return features.stream().map(part).flatMap(List::stream);
    }
}
