package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.WireReply;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Sends one request that succeeds to each route of the OpenAPI document. */
public final class SoundRequests {
    private SoundRequests() {}

    public static void sendToEveryRoute() {
        Contract.operations().parallelStream().forEach(SoundRequests::send);
    }

    private static void send(Operation operation) {
        try (Wire wire = new Wire(0)) {
            WireReply reply = wire.send(new Stage(operation, wire).request());
            assertThat(reply.status()).as(() -> operation + ": " + reply.text()).isLessThan(300);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
