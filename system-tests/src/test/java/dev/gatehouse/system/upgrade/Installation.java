package dev.gatehouse.system.upgrade;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One data folder, on which the ./run of one release after another is started. The gateway keeps its address. */
public final class Installation {
    static final List<String> DATABASES = List.of("workspace", "moderation", "invite");

    private final Path data;
    private final String port = "" + Stack.freePort();

    public Installation(String name) {
        data = Shell.freshFolder(name);
    }

    public Stack start(Release release, Map<String, String> settings, String... options) throws IOException {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("GATEHOUSE_RATE_LIMIT_PER_SECOND", "0");
        return Stack.start(
                release.checkout(),
                data,
                environment,
                Stream.concat(Stream.of("./run", "--data", data.toString(), "--port", port), Stream.of(options))
                        .toArray(String[]::new));
    }
}
