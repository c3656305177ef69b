package dev.gatehouse.kit.boot;

import dev.gatehouse.kit.recovery.Reconcile;
import dev.gatehouse.runtime.boot.Launch;
import dev.gatehouse.runtime.boot.Training;
import dev.gatehouse.runtime.doctor.Doctor;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Starts a service that has a database, or runs its command {@code doctor} or {@code reconcile}. */
public final class ServiceLaunch {
    private static final int EXIT_FAILED = 2;
    private static final String WORKSPACE_SERVICE = "GATEHOUSE_WORKSPACE_SERVICE_URL";
    private static final List<String> DATABASE =
            List.of("GATEHOUSE_DB_URL", "GATEHOUSE_DB_USER", "GATEHOUSE_DB_PASSWORD");

    private ServiceLaunch() {}

    /** {@code ownChecks} gives {@code doctor} the service's further checks of its database, by subject. */
    public static void run(
            String module, String[] arguments, Function<Environment, Map<String, DatabaseCheck>> ownChecks) {
        boolean callsWorkspaceService = !module.equals("workspace-service");
        List<String> required = callsWorkspaceService
                ? Stream.concat(DATABASE.stream(), Stream.of(WORKSPACE_SERVICE)).toList()
                : DATABASE;
        Environment environment = Launch.loadEnvironment();
        switch (arguments.length == 0 ? "" : arguments[0]) {
            case "" -> {
                Launch.requireSettings(environment, required);
                awaitDatabase(environment);
                if (callsWorkspaceService) {
                    Launch.requireSameUserIdClaim(environment);
                }
                connectAs(FormatGuard.POD_NAME, environment);
                Launch.serve(environment);
            }
            case "doctor" ->
                new Doctor(module, environment, required)
                        .run(
                                arguments,
                                List.of(),
                                report -> new DatabaseChecks(environment).run(report, ownChecks.apply(environment)));
            default -> {
                Reconcile.prepare(arguments);
                Launch.requireSettings(environment, required);
                reconcile(arguments, environment);
            }
        }
    }

    public static void run(String module, String[] arguments) {
        run(module, arguments, environment -> Map.of());
    }

    private static void awaitDatabase(Environment environment) {
        try {
            if (!Training.isOn()) {
                new Database(environment).awaitSuitable();
            }
        } catch (BadSetting e) {
            Launch.refuseToStart(e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Launch.refuseToStart("the wait for the database was interrupted");
        }
    }

    private static void reconcile(String[] arguments, Environment environment) {
        try {
            Database database = new Database(environment);
            database.with(Database::requireSuitable);
            database.with(Database::requireNoOtherFormat);
        } catch (BadSetting e) {
            System.err.println("Nothing was changed. " + e.getMessage() + ".");
            System.exit(EXIT_FAILED);
        }
        // Reconcile tells its own connections from a replica's by this name.
        connectAs("gatehouse-reconcile-" + UUID.randomUUID().toString().substring(0, 8), environment);
        Launch.runCommand(Reconcile.class, arguments, environment);
    }

    private static void connectAs(String name, Environment environment) {
        String url = Database.named(Database.primaryOnly(environment.require("GATEHOUSE_DB_URL")), name);
        System.setProperty("gatehouse.db.url", Launch.literal(url));
    }
}
