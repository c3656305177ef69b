package dev.gatehouse.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UploadsTest {
    private static final int FAST = 100_000;

    private final Uploads uploads = new Uploads();
    private final List<String> dropped = new ArrayList<>();

    @Test
    void onlyTheClientsSilenceCounts() {
        Upload silent = start("silent", 0);
        Upload steady = start("steady", 0);
        Upload heldUp = start("held up by the service", 0);
        heldUp.awaitService();

        for (int second = 0; second < 120; second++) {
            steady.received(second % 5 == 0 ? 1 : 0);
            List.of(silent, steady, heldUp).forEach(Upload::tick);
        }

        assertThat(dropped).containsExactly("silent: INVALID_REQUEST");
    }

    @Test
    void aTrickleDoesNotGoOnForEver() {
        Upload trickle = start("trickle", 0);

        for (int second = 0; second < Upload.LONGEST.toSeconds(); second++) {
            trickle.received(1);
            trickle.tick();
        }

        assertThat(dropped).containsExactly("trickle: INVALID_REQUEST");
    }

    @Test
    void aNewcomerDisplacesTheSlowestButNoFastOne() {
        start("slow", 1000);
        start("slowest", 1);
        IntStream.range(2, Transfers.AT_ONCE).forEach(i -> start("user " + i, FAST));

        start("first newcomer", FAST);
        start("second newcomer", FAST);

        assertThat(dropped).containsExactly("slowest: UNAVAILABLE", "slow: UNAVAILABLE");
        assertThatThrownBy(() -> start("third newcomer", FAST))
                .hasFieldOrPropertyWithValue("reason", Reason.UNAVAILABLE);
    }

    @Test
    void aUserOverTheirShareDisplacesNobody() {
        IntStream.range(0, Transfers.AT_ONCE).forEach(i -> start("user " + i / 4, 0));

        assertThatThrownBy(() -> start("user 0", 0)).hasFieldOrPropertyWithValue("reason", Reason.TOO_MANY_CONNECTIONS);
        assertThat(dropped).isEmpty();
    }

    private Upload start(String user, int bytes) {
        Upload upload = uploads.admit(new Sender(Sender.Kind.USER, user));
        upload.awaitClient(why -> dropped.add(user + ": " + why.reason().name()));
        upload.received(bytes);
        return upload;
    }
}
