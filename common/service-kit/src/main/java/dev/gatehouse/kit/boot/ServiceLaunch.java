package dev.gatehouse.kit.boot;

import dev.gatehouse.kit.recovery.Reconcile;
import dev.gatehouse.runtime.boot.Launch;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts a service that has a database. With arguments, it runs the {@code reconcile} command instead. */
public final class ServiceLaunch {
    private static final List<String> DATABASE =
            List.of("GATEHOUSE_DB_URL", "GATEHOUSE_DB_USER", "GATEHOUSE_DB_PASSWORD");

    private ServiceLaunch() {}

    public static void run(String[] arguments, String... ownVariables) {
        String[] required =
                Stream.concat(DATABASE.stream(), Stream.of(ownVariables)).toArray(String[]::new);
        Map<String, String> environment = Launch.loadEnvironment();
        String url = environment.get("GATEHOUSE_DB_URL");
        if (url != null) {
            System.setProperty("gatehouse.db.url", Launch.literal(primaryOnly(url)));
        }
        if (arguments.length == 0) {
            Launch.serve(environment, required);
        } else {
            Reconcile.prepare(arguments);
            Launch.runCommand(Reconcile.class, arguments, environment, required);
        }
    }

    /**
     * Keeps the driver away from a standby, which could answer with outdated rights. The option goes last because the
     * driver takes the last value of an option that is given twice.
     */
    private static String primaryOnly(String jdbcUrl) {
        return jdbcUrl + (jdbcUrl.contains("?") ? "&" : "?") + "targetServerType=primary";
    }
}
