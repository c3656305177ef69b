package dev.gatehouse.workspace;

import dev.gatehouse.testkit.FeatureChecks;

class FeaturesTest extends FeatureChecks {
    FeaturesTest() {
        super("workspace-service");
    }
}
