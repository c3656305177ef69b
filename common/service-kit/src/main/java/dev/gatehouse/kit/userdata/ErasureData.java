package dev.gatehouse.kit.userdata;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.UserErased;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.recovery.Differences;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Erases again whomever a restored database has brought back. */
@Singleton
class ErasureData implements FeatureData {
    private final List<Erasure> lost = new ArrayList<>();

    private final Erasures erasures;

    private final Differences differences;

    ErasureData(Erasures erasures, Differences differences) {
        this.erasures = erasures;

        this.differences = differences;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("erased_user", Purge.NEVER, Restore.FROM_EVENTS)
                .notExported()
                .keptByErasure();
        data.follow(
                Set.of(EventType.USER_ERASED),
                events -> events.forEach(event -> note(Erasure.of(event.data(UserErased.class)))));
        // Each stays scheduled too, for what the backup's pending commands will write once the service runs again.
        data.afterRestore(() -> lost.forEach(erasures::redo));
    }

    private void note(Erasure erasure) {
        if (erasures.scheduleLost(erasure)) {
            differences.note("Erased but restored", erasure.userId());
            lost.add(erasure);
        }
    }
}
