package dev.gatehouse.kit.data;

/**
 * Says what happens to one feature's stored data. Each package with a table or an event has one {@code @Singleton} that
 * implements it, and each service's {@code FeaturesTest} fails for a table or an event that none declares.
 */
public interface FeatureData {
    /** Declares the feature's tables and handlers. This method must not run the handlers or touch the database. */
    void declare(DataDeclaration data);
}
