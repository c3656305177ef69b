package dev.gatehouse.runtime.boot;

import dev.gatehouse.runtime.input.Spelling;
import dev.gatehouse.runtime.settings.Environment;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Finds the {@code GATEHOUSE_*} variables that are no setting, because a misspelt one would leave its default in force.
 * The list covers all four modules, since they often share one environment.
 */
final class KnownVariables {
    private static final String PREFIX = "GATEHOUSE_";

    static final List<String> SETTINGS = List.of("""
            ACTIVITY_RETENTION_DAYS ALLOWED_ORIGINS
            AUTH_ASSUME_EMAIL_VERIFIED AUTH_AUDIENCE AUTH_AUDIENCE_CLAIM AUTH_CA_FILE AUTH_DISCOVERY_URL AUTH_ISSUER
            AUTH_JWKS_URL AUTH_KEY_REFRESH_SECONDS AUTH_PLATFORM_ADMINS AUTH_PLATFORM_SERVICES
            AUTH_PREVIOUS_USER_ID_CLAIM AUTH_ROLES_CLAIM AUTH_USER_ID_CLAIM
            CONNECTION_MAX_AGE_SECONDS
            CONSOLE_AUDIENCE CONSOLE_CHAT_URL CONSOLE_CLIENT_ID CONSOLE_CLIENT_SECRET CONSOLE_ENABLED CONSOLE_RESOURCE
            CONSOLE_SCOPE
            DB_PASSWORD DB_POOL_SIZE DB_URL DB_USER
            DEFAULT_WHO_CAN_SEE_EMAILS HTTP_HOST HTTP_PORT INTERNAL_OTHER_SECRET INTERNAL_SECRET INVITE_SERVICE_URL
            JAVA_OPTIONS
            KAFKA_BOOTSTRAP_SERVERS KAFKA_CA_FILE KAFKA_CREATE_TOPICS KAFKA_PARTITIONS KAFKA_PROPERTIES_FILE
            KAFKA_REPLICATION_FACTOR KAFKA_RETENTION_DAYS KAFKA_SASL_MECHANISM KAFKA_SASL_PASSWORD KAFKA_SASL_USERNAME
            KAFKA_SECURITY_PROTOCOL KAFKA_WORKSPACES_RETENTION_DAYS
            LIVE_CONNECTIONS_PER_USER LOG_JSON LOG_REQUESTS MANAGEMENT_PORT MODERATION_SERVICE_URL PUBLIC_URL
            QUOTA_CHANNELS QUOTA_DEFAULT_CHANNELS QUOTA_INVITES QUOTA_NON_MEMBER_SANCTIONS QUOTA_OWNED_WORKSPACES
            RATE_LIMIT_ADDRESS_PER_SECOND RATE_LIMIT_PER_SECOND RATE_LIMIT_SERVICE_PER_SECOND
            ROOM_APP_ID ROOM_CLIENT_KEY SHUTDOWN_DELAY_SECONDS TRACING_ENDPOINT TRACING_SAMPLE_RATIO TRUSTED_PROXIES
            WORKSPACE_SERVICE_URL""".split("\\s+", -1));

    /* The example and the Node.js tests read these, so they may be exported in the shell that starts ./run. */
    private static final Set<String> OF_CLIENTS = Set.of("DATA", "TOKEN", "URL", "WORKSPACE");
    /* The gateway checks the names of its endpoints' variables. */
    private static final String WEBHOOKS = "WEBHOOKS_";

    private KnownVariables() {}

    /** Names each unknown variable and the nearest setting, and never a value. */
    static List<String> problems(Environment environment) {
        return environment.variables().keySet().stream()
                .filter(variable ->
                        variable.startsWith(PREFIX) && environment.get(variable).isPresent())
                .filter(variable -> !environment.isServiceLink(variable))
                .map(variable -> variable.substring(PREFIX.length()))
                .filter(name -> !SETTINGS.contains(name) && !OF_CLIENTS.contains(name) && !name.startsWith(WEBHOOKS))
                .sorted()
                .map(name -> PREFIX + name + " is no setting (the nearest is " + PREFIX
                        + Collections.min(SETTINGS, Spelling.nearestFirst(name)) + "), so correct or unset it")
                .toList();
    }
}
