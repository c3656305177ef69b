package dev.gatehouse.sdk;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.sdk.api.AppealsApi;
import dev.gatehouse.sdk.api.AuditLogApi;
import dev.gatehouse.sdk.api.BansApi;
import dev.gatehouse.sdk.api.BlocksApi;
import dev.gatehouse.sdk.api.ChannelsApi;
import dev.gatehouse.sdk.api.ChatServerApi;
import dev.gatehouse.sdk.api.InvitesApi;
import dev.gatehouse.sdk.api.MembersApi;
import dev.gatehouse.sdk.api.PlatformApiApi;
import dev.gatehouse.sdk.api.ReportsApi;
import dev.gatehouse.sdk.api.TimeoutsApi;
import dev.gatehouse.sdk.api.WarningsAndNotesApi;
import dev.gatehouse.sdk.api.WorkspacesApi;
import dev.gatehouse.sdk.client.ApiClient;
import dev.gatehouse.sdk.model.Decision;
import dev.gatehouse.sdk.model.Entity;
import dev.gatehouse.sdk.model.EntityType;
import dev.gatehouse.sdk.model.EvaluateRequest;
import dev.gatehouse.sdk.model.Resource;
import dev.gatehouse.sdk.model.SearchPaging;
import dev.gatehouse.sdk.model.SearchSubjectsRequest;
import dev.gatehouse.sdk.model.Subject;
import dev.gatehouse.sdk.model.Verb;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The client. It groups the routes as the API reference does, and each method returns the body or throws a
 * {@link GatehouseException}. Pass null as an {@code idempotencyKey} to have one made. One client serves any number of threads.
 */
public final class Gatehouse {
    private final Transport transport;
    private final ApiClient client;

    /** {@code token} is asked for a current access token before each attempt. */
    public Gatehouse(String url, Supplier<String> token) {
        this(url, token, Settings.defaults());
    }

    public Gatehouse(String url, Supplier<String> token, Settings settings) {
        if (!url.matches("https?://.+")) {
            throw new IllegalArgumentException("The url must start with http:// or https://.");
        }
        transport = new Transport(settings.http(), token, settings.retries(), settings.timeout());
        HttpClient retrying = new RetryingHttpClient(transport);
        client = new ApiClient() {
            @Override
            public HttpClient getHttpClient() {
                return retrying;
            }

            @Override
            public ObjectMapper getObjectMapper() {
                return Json.MAPPER;
            }
        };
        client.updateBaseUri(url.replaceFirst("/+$", ""));
    }

    /**
     * How requests are sent.
     *
     * @param retries how often a request is sent again after a temporary failure
     * @param timeout how long one attempt may take. A download need only begin in that time, and an upload has 100 s
     */
    public record Settings(HttpClient http, int retries, Duration timeout) {
        /** Three retries, and 10 s for each attempt. */
        public static Settings defaults() {
            // Gatehouse renews HTTP/1.1 connections, which spreads them over its replicas.
            return new Settings(
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(), 3, Duration.ofSeconds(10));
        }
    }

    /** Asks whether the user may act now. Do not cache the answer. */
    public Decision check(String user, Action action, Place place) {
        return chatServer()
                .evaluate(new EvaluateRequest()
                        .subject(new Subject().type("user").id(user))
                        .action(verb(action))
                        .resource(resource(place)));
    }

    /** Returns the ids of the members who may act now, such as those to deliver a message to. */
    public Iterable<String> whoMay(Action action, Place place) {
        return Pages.of(
                token -> chatServer()
                        .searchSubjects(new SearchSubjectsRequest()
                                .subject(new EntityType().type("user"))
                                .action(verb(action))
                                .resource(resource(place))
                                .page(new SearchPaging().token(token).limit(200))),
                found -> found.getResults().stream().map(Entity::getId).toList(),
                found -> found.getPage().getNextToken());
    }

    /**
     * Listens to a workspace until the stream is closed. Nothing is replayed, so each connection, the first too, starts with
     * {@code onReset}, which should list what it needs again.
     */
    public LiveStream events(String workspace, Runnable onReset, Consumer<Event> onEvent) {
        URI url = URI.create(client.getBaseUri() + "/workspaces/" + ApiClient.urlEncode(workspace) + "/events");
        return new LiveStream(transport, url, onReset, onEvent).start();
    }

    public WorkspacesApi workspaces() {
        return new WorkspacesApi(client);
    }

    public MembersApi members() {
        return new MembersApi(client);
    }

    public ChannelsApi channels() {
        return new ChannelsApi(client);
    }

    public InvitesApi invites() {
        return new InvitesApi(client);
    }

    public BansApi bans() {
        return new BansApi(client);
    }

    public TimeoutsApi timeouts() {
        return new TimeoutsApi(client);
    }

    public BlocksApi blocks() {
        return new BlocksApi(client);
    }

    public ReportsApi reports() {
        return new ReportsApi(client);
    }

    public WarningsAndNotesApi warningsAndNotes() {
        return new WarningsAndNotesApi(client);
    }

    public AppealsApi appeals() {
        return new AppealsApi(client);
    }

    public AuditLogApi auditLog() {
        return new AuditLogApi(client);
    }

    public ChatServerApi chatServer() {
        return new ChatServerApi(client);
    }

    public PlatformApiApi platform() {
        return new PlatformApiApi(client);
    }

    private static Verb verb(Action action) {
        return new Verb().name(action.name().toLowerCase(Locale.ROOT));
    }

    private static Resource resource(Place place) {
        return new Resource().type(place.type()).id(place.id());
    }
}
