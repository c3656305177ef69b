package dev.gatehouse.moderation;

import dev.gatehouse.testkit.FeatureChecks;

class FeaturesTest extends FeatureChecks {
    FeaturesTest() {
        super("moderation-service");
    }
}
