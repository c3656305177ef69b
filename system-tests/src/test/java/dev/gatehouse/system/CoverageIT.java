package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.EventContract;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Late;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Checks that the suite has seen every documented status and event. This runs last, and needs the whole suite. */
@Order(Integer.MAX_VALUE)
@Late
class CoverageIT {
    @Test
    void everyDocumentedStatusWasSeenExceptTheOneForBugs() {
        assertThat(Contract.unseen())
                .filteredOn(documented -> !documented.endsWith(" 500"))
                .isEmpty();
    }

    @Test
    void everyDocumentedEventWasSeen() {
        Events.records("workspaces");

        assertThat(EventContract.unseen()).isEmpty();
    }
}
