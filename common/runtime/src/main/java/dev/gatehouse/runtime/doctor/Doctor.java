package dev.gatehouse.runtime.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.boot.RequiredSettings;
import dev.gatehouse.runtime.kafka.KafkaSettings;
import dev.gatehouse.runtime.settings.Environment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs the checks of one module. Quarkus is not started, so nothing is migrated, created or consumed. */
public final class Doctor {
    private static final int EXIT_FINDINGS = 1;
    private static final int EXIT_USAGE = 2;
    private static final int MAX_TOKEN_BYTES = 64 * 1024;

    private final String module;
    private final Environment environment;
    private final List<String> ownVariables;

    public Doctor(String module, Environment environment, List<String> ownVariables) {
        this.module = module;
        this.environment = environment;
        this.ownVariables = ownVariables;
    }

    /** Runs the common checks and the module's own, and exits. {@code moreGroups} are consumer groups that its settings add. */
    public void run(String[] arguments, List<String> moreGroups, Consumer<Report> ownChecks) {
        Optional<String> token = tokenIn(List.of(arguments));
        // The clients' own logs would repeat the findings, and might quote a setting.
        Logger.getLogger("").setLevel(Level.OFF);
        Report report = new Report();
        List<String> problems = RequiredSettings.problems(environment, ownVariables);
        problems.forEach(problem -> report.fail("settings", problem));
        if (problems.isEmpty() && report.check("settings", this::readSettings)) {
            AuthSettings auth = environment.read(AuthSettings.class);
            new ProviderChecks(auth, report).run(servesConsole());
            token.ifPresent(given -> report.check("token", () -> TokenCheck.describe(given, auth)));
            ownChecks.accept(report);
            new KafkaChecks(environment.read(KafkaSettings.class), KafkaNeeds.of(module, moreGroups), report).run();
            new ServiceChecks(environment, report).run(module, auth);
        } else {
            report.warn("settings", "Nothing else is checked until they are in order");
        }
        System.exit(report.hasFailed() ? EXIT_FINDINGS : 0);
    }

    private String readSettings() {
        environment.read(AuthSettings.class);
        return module + " has all that it needs";
    }

    private boolean servesConsole() {
        return module.equals("gateway")
                && !environment.get("GATEHOUSE_CONSOLE_ENABLED").orElse("true").equalsIgnoreCase("false");
    }

    private static Optional<String> tokenIn(List<String> arguments) {
        if (arguments.size() == 3 && arguments.subList(0, 2).equals(List.of("doctor", "--token"))) {
            return Optional.of(arguments.get(2).equals("-") ? standardInput() : arguments.get(2));
        }
        if (!arguments.equals(List.of("doctor"))) {
            System.err.println("Usage: doctor [--token TOKEN]. With - as the token, it is read from standard input.");
            System.exit(EXIT_USAGE);
        }
        return Optional.empty();
    }

    private static String standardInput() {
        try {
            return new String(System.in.readNBytes(MAX_TOKEN_BYTES), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
