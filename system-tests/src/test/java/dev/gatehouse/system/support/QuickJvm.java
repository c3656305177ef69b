package dev.gatehouse.system.support;

import java.util.List;
import java.util.stream.Stream;

/**
 * The JVM options with which tests start their many processes. No test runs long enough for the optimizing compiler to
 * pay off, but without it the code cache is too small by default. Verifying bytecode takes a quarter of a start.
 * The room for classes spares each start several full collections. The archive in ReadmeIT and the container test run
 * without these options.
 */
public final class QuickJvm {
    public static final String OPTIONS =
            "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote -XX:MetaspaceSize=160m";

    private QuickJvm() {}

    /** Returns the command line of a JVM with these options and then the arguments. */
    public static List<String> command(String... arguments) {
        return Stream.of(new String[] {Shell.JAVA}, OPTIONS.split(" ", -1), arguments)
                .flatMap(Stream::of)
                .toList();
    }
}
