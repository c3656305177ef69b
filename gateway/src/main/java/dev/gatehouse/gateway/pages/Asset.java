package dev.gatehouse.gateway.pages;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Properties;

/** A file from the class path, held in memory. */
public record Asset(String type, Buffer content, String etag) {
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    public static Asset of(String type, byte[] content) {
        return new Asset(type, Buffer.buffer(content), '"' + sha256(content) + '"');
    }

    public static Asset load(String resource) {
        return of(requireNonNull(TYPES.get(resource.substring(resource.lastIndexOf('.') + 1))), read(resource));
    }

    /** Loads a file from a WebJar or an mvnpm package, in whichever version is on the class path. */
    public static Asset ofPackage(String group, String name, String file) {
        Properties maven = new Properties();
        try {
            maven.load(new ByteArrayInputStream(read("/META-INF/maven/" + group + "/" + name + "/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return load(String.join(
                "/",
                "/META-INF/resources",
                group.equals("org.mvnpm") ? "_static" : "webjars",
                name,
                maven.getProperty("version"),
                file));
    }

    /** Sends the file. The Referer header is turned off, because the page's URL may be an invite link. */
    public Future<Void> send(HttpServerRequest request, String contentSecurityPolicy) {
        HttpServerResponse response = request.response()
                .putHeader("Content-Type", type + "; charset=UTF-8")
                .putHeader("Content-Security-Policy", contentSecurityPolicy)
                .putHeader("Referrer-Policy", "no-referrer")
                .putHeader("Cache-Control", "no-cache")
                .putHeader("ETag", etag);
        return etag.equals(request.getHeader("If-None-Match"))
                ? response.setStatusCode(304).end()
                : response.end(content);
    }

    static String sha256(byte[] bytes) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    private static byte[] read(String resource) {
        try (InputStream content = requireNonNull(Asset.class.getResourceAsStream(resource), resource)) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
