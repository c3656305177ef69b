package dev.gatehouse.invite;

import dev.gatehouse.testkit.FeatureChecks;

class FeaturesTest extends FeatureChecks {
    FeaturesTest() {
        super("invite-service");
    }
}
