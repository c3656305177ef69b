package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.WireReply;
import java.io.IOException;
import org.junit.jupiter.api.function.Executable;

/** Sends one request that succeeds to each route of the OpenAPI document. */
public final class SoundRequests {
    private SoundRequests() {}

    /** Waits for all the requests even if one fails, or the others would run on into the next test. */
    public static void sendToEveryRoute() {
        assertAll(Contract.operations().parallelStream().<Executable>map(operation -> () -> send(operation)));
    }

    private static void send(Operation operation) throws IOException {
        try (Wire wire = new Wire(0)) {
            WireReply reply = wire.send(new Stage(operation, wire).request());
            assertThat(reply.status()).as(() -> operation + ": " + reply.text()).isLessThan(300);
        }
    }
}
