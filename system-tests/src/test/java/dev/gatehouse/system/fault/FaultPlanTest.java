package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultPlanTest {
    @Test
    void theShortRunHasASwitchoverOfItsOwnAndAnOverlap() {
        FaultPlan plan = FaultPlan.of(FaultIT.SHORT_RUN_FAULTS, 1);

        assertThat(plan.strikes()).contains(List.of(Fault.SWITCHOVER));
        assertThat(plan.overlaps()).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 100, 1000})
    void aPlanHasAsManyFaultsAsAskedForAndOnlyPairsThatCanOverlap(int faults) {
        FaultPlan plan = FaultPlan.of(faults, faults);

        assertThat(plan.faults()).hasSize(faults);
        assertThat(plan.strikes())
                .allMatch(strike -> strike.size() == 1 || strike.get(0).leavesRoomFor(strike.get(1)));
    }
}
