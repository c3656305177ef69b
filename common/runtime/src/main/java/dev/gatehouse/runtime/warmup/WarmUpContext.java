package dev.gatehouse.runtime.warmup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.runtime.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a warm-up step works with: a made-up user and workspace, and requests to the module's own port. */
public final class WarmUpContext {
    private static final int TIME_OUT_MS = 10_000;

    private final String ownUrl;
    private final String token;
    private final Caller caller;
    private final Json json;
    private final WorkspaceId workspace = WorkspaceId.next();

    WarmUpContext(String ownUrl, String token, Caller caller, Json json) {
        this.ownUrl = ownUrl;
        this.token = token;
        this.caller = caller;
        this.json = json;
    }

    public Caller caller() {
        return caller;
    }

    /** Returns the id of a workspace that does not exist. */
    public WorkspaceId workspace() {
        return workspace;
    }

    /**
     * Sends a POST and ignores the response, which is usually a refusal. {@code {wid}} in the path is replaced by the
     * made-up workspace's id.
     */
    public void post(String path, String body) {
        send(path, token, body);
    }

    public void get(String path) {
        send(path, token, null);
    }

    public void postInternal(String path, String secret, List<? extends Record> body) {
        send(path, Format.credential(secret), json.write(body));
    }

    /** Makes Jackson build its writer and reader for the value's type. */
    public void convert(Record value) {
        json.read(json.write(value), value.getClass());
    }

    private void send(String path, String credential, @Nullable String body) {
        try {
            HttpURLConnection request =
                    (HttpURLConnection) URI.create(ownUrl + path.replace("{wid}", workspace.value()))
                            .toURL()
                            .openConnection(Proxy.NO_PROXY);
            request.setConnectTimeout(TIME_OUT_MS);
            request.setReadTimeout(TIME_OUT_MS);
            request.setRequestProperty("Accept", "*/*");
            request.setRequestProperty("Authorization", "Bearer " + credential);
            if (body != null) {
                request.setRequestProperty("Content-Type", "application/json");
                request.setDoOutput(true);
                request.getOutputStream().write(body.getBytes(UTF_8));
            }
            request.getResponseCode();
            request.disconnect();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
