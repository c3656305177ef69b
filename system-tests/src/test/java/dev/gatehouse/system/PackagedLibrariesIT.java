package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is shipped has no version of a library with a vulnerability that the POMs have mended. */
@SideBySide
class PackagedLibrariesIT {
    static final String JACKSON = "jackson-(?!annotations)";
    static final String MENDED_JACKSON = "2.21.9";

    private static final String NETTY = "io[.]netty[.]";
    private static final String MENDED_NETTY = "4.1.141";
    private static final String DRIVER = "org[.]postgresql[.]";
    private static final String MENDED_DRIVER = "42.7.15";
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    @ParameterizedTest
    @CsvSource({
        "gateway/target/quarkus-app,            true,  false",
        "workspace-service/target/quarkus-app,  true,  true",
        "moderation-service/target/quarkus-app, true,  true",
        "invite-service/target/quarkus-app,     true,  true",
        "local-stack/target/lib,                false, true",
        "dev-issuer/target/app,                 false, false"
    })
    void eachModuleHasTheMendedVersions(String folder, boolean hasNetty, boolean hasDriver) throws IOException {
        Path packaged = Stack.CHECKOUT.resolve(folder);

        assertAtLeast(packaged, JACKSON, MENDED_JACKSON);
        if (hasNetty) {
            assertAtLeast(packaged, NETTY, MENDED_NETTY);
        }
        if (hasDriver) {
            assertAtLeast(packaged, DRIVER, MENDED_DRIVER);
        }
    }

    @Test
    void theConsolesPreactDoesNotRenderJsonAsMarkup() throws IOException {
        assertThat(jars(Stack.CHECKOUT.resolve("gateway/target/quarkus-app"), "preact"))
                .singleElement()
                .extracting(jar -> jar.getFileName().toString())
                .matches(
                        name -> !isAtLeast(name, "10.26.5") || isAtLeast(name, "10.28.2"),
                        "a version without CVE-2026-22028");
    }

    /** Reads each version from the jar's manifest, because some modules leave it out of the file's name. */
    static void assertAtLeast(Path folder, String library, String floor) throws IOException {
        assertThat(jars(folder, library)).isNotEmpty().allSatisfy(file -> {
            try (JarFile jar = new JarFile(file.toFile())) {
                assertThat(jar.getManifest().getMainAttributes().getValue("Bundle-Version"))
                        .matches(version -> isAtLeast(version, floor), floor + " or later");
            }
        });
    }

    private static List<Path> jars(Path folder, String library) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(.*[.])?" + library + ".*[.]jar"))
                    .toList();
        }
    }

    private static boolean isAtLeast(String version, String floor) {
        return Arrays.compare(numbers(version), numbers(floor)) >= 0;
    }

    private static int[] numbers(String version) {
        return NUMBER.matcher(version)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }
}
