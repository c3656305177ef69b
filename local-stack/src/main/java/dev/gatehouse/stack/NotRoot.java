package dev.gatehouse.stack;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** PostgreSQL refuses to run as root. This finds a way to run it as someone else. */
final class NotRoot {
    private static final String NOBODY = "65534";
    // PostgreSQL keeps one capability, which lets it reach a folder under /root.
    private static final List<String> AS_NOBODY = List.of(
            "setpriv",
            "--reuid=" + NOBODY,
            "--regid=" + NOBODY,
            "--clear-groups",
            "--securebits=+no_setuid_fixup",
            "--inh-caps=+dac_override",
            "--ambient-caps=+dac_override");
    private static final List<String> IN_USER_NAMESPACE = List.of("unshare", "--user");
    private static final List<String> BY_SUDO = List.of("sudo", "-n", "-u", "nobody");

    private NotRoot() {}

    /** Returns the prefix that runs a command in the folder as a user other than root. This may change the folder's owner. */
    static List<String> prefixFor(Path folder) throws InterruptedException {
        if (new UnixSystem().getUid() != 0) {
            return List.of();
        }
        // Containers often forbid namespaces, and macOS has only sudo.
        for (List<String> prefix : List.of(AS_NOBODY, IN_USER_NAMESPACE, BY_SUDO)) {
            String owner = prefix.equals(IN_USER_NAMESPACE) ? "0" : prefix.equals(AS_NOBODY) ? NOBODY : "nobody";
            if (succeeds(List.of(), "chown", "-R", owner, folder.toString())
                    && succeeds(prefix, "test", "-w", folder.toString())) {
                return prefix;
            }
        }
        throw new StackProblem("PostgreSQL cannot run as root and no other user can reach " + folder
                + "; run this as an ordinary user.");
    }

    private static boolean succeeds(List<String> prefix, String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(Stream.concat(prefix.stream(), Stream.of(command))
                                    .toList())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
