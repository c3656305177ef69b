package dev.gatehouse.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class CommandSharesTest {
    private static final String REFUSED = " has too many requests at once. Try again shortly.";

    private final CommandShares shares = new CommandShares();
    private final WorkspaceId locked = WorkspaceId.next();
    private final CompletableFuture<String> lock = new CompletableFuture<>();
    private final Semaphore waiting = new Semaphore(0);

    @AfterEach
    void unlock() {
        lock.complete("done");
    }

    @Test
    void aLockedWorkspaceKeepsOnlyItsShareOfThreads() {
        hold(96, n -> by("user " + n, locked));

        assertThat(answer(by("late", locked))).isEqualTo("This workspace" + REFUSED);
        assertThat(answer(by("late", WorkspaceId.next()))).isEqualTo("done");
    }

    @Test
    void aUserLeavesRoomForOthersInTheWorkspace() {
        hold(48, n -> by("flooder", locked));

        assertThat(answer(by("flooder", locked))).isEqualTo("Your account" + REFUSED);
        assertThat(answer(by("moderator", locked))).isEqualTo("done");
    }

    @Test
    void aLockedWorkspaceDoesNotUseUpAPlatformAdminsShare() {
        Actor root = new Actor(new UserId("root"), true, false);
        hold(96, n -> new Origin(root, locked));

        assertThat(answer(new Origin(root, WorkspaceId.next()))).isEqualTo("done");
        assertThat(answer(new Origin(root, null))).isEqualTo("done");
    }

    @Test
    void aBurstThatMakesProgressIsServed() {
        hold(48, n -> by("moderator", locked));
        List<CompletableFuture<String>> more = IntStream.range(0, 10)
                .mapToObj(n -> start(by("moderator", locked), () -> "done"))
                .toList();

        unlock();

        assertThat(more).map(CompletableFuture::join).containsOnly("done");
    }

    private void hold(int calls, IntFunction<Origin> origin) {
        for (int n = 0; n < calls; n++) {
            CompletableFuture<String> unused = start(origin.apply(n), () -> {
                waiting.release();
                return lock.join();
            });
        }
        waiting.acquireUninterruptibly(calls);
    }

    private String answer(Origin origin) {
        return start(origin, () -> "done")
                .exceptionally(refusal -> refusal.getCause().getMessage())
                .join();
    }

    private CompletableFuture<String> start(Origin origin, Supplier<String> command) {
        return CompletableFuture.supplyAsync(() -> shares.call(origin, command), task -> new Thread(task).start());
    }

    private static Origin by(String user, WorkspaceId workspace) {
        return new Origin(new Actor(new UserId(user), false, false), workspace);
    }
}
