package dev.gatehouse.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.gatehouse.gateway.fields.FieldCheck;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyChecksTest {
    private static final JsonNode NOTHING = MissingNode.getInstance();

    @ParameterizedTest
    @CsvSource({"0, true", "5000, false", "1000000, false"})
    void onlyATinyBodyIsReadOnTheCallersThread(int padding, boolean sameThread) {
        Buffer body = Buffer.buffer(" ".repeat(padding) + "{\"colour\": 1}");
        AtomicReference<Thread> reader = new AtomicReference<>();
        Buffer watched = (Buffer) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Buffer.class}, (proxy, method, arguments) -> {
                    reader.set(Thread.currentThread());
                    return method.invoke(body, arguments);
                });
        Vertx vertx = Vertx.vertx();
        try {
            assertThat(new BodyChecks(vertx)
                            .check(new FieldCheck(NOTHING, NOTHING, NOTHING), watched, null)
                            .toCompletionStage())
                    .failsWithin(Duration.ofSeconds(30))
                    .withThrowableThat()
                    .withMessageContaining("colour");
            assertThat(reader.get().equals(Thread.currentThread())).isEqualTo(sameThread);
        } finally {
            vertx.close();
        }
    }
}
