package dev.gatehouse.runtime.boot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jboss.logging.Logger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutOfMemoryTest {
    @ParameterizedTest
    @CsvSource({"uncaught, 3", "logged, 3", "handled, 0"})
    void theProcessEndsUnlessTheErrorIsHandled(String how, int status) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        how)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(process.waitFor()).isEqualTo(status);
    }

    static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) throws InterruptedException {
            OutOfMemory.endsTheProcess();
            Thread worker = new Thread(() -> {
                try {
                    System.out.println(new byte[64 * 1024 * 1024].length);
                } catch (OutOfMemoryError e) {
                    if (arguments[0].equals("uncaught")) {
                        throw e;
                    }
                    if (arguments[0].equals("logged")) {
                        Logger.getLogger("any").error("A request failed", new IllegalStateException(e));
                    }
                }
            });
            worker.start();
            worker.join();
        }
    }
}
