package dev.gatehouse.kit.rest;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.concurrent.Limiter;
import dev.gatehouse.runtime.input.JsonBodies;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.Duration;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyReader;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

/** Reads the JSON body of every public resource method. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class RequestBodyReader implements ServerMessageBodyReader<RequestBody> {
    /* Limits how many large bodies are parsed at once. A parsed body can take forty times its size in memory. */
    private final Limiter largeBodies = new Limiter("large bodies", 2, Limiter.ANY_NUMBER, Duration.ofSeconds(2));
    private final JsonBodies bodies;

    RequestBodyReader(ObjectMapper mapper) {
        this.bodies = new JsonBodies(mapper);
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return RequestBody.class.isAssignableFrom(type);
    }

    @Override
    public RequestBody readFrom(
            Class<RequestBody> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        return read(type, headers.getFirst(HttpHeaders.CONTENT_TYPE), mediaType, body);
    }

    /* Quarkus prefers the next two methods. For the two above, it would read a method's annotations on each request. */
    @Override
    public boolean isReadable(
            Class<?> type, Type genericType, ResteasyReactiveResourceInfo route, MediaType mediaType) {
        return RequestBody.class.isAssignableFrom(type);
    }

    @Override
    public RequestBody readFrom(
            Class<RequestBody> type, Type genericType, MediaType mediaType, ServerRequestContext request)
            throws IOException {
        return read(
                type,
                request.getRequestHeaders().getHeaderString(HttpHeaders.CONTENT_TYPE),
                mediaType,
                request.getInputStream());
    }

    private RequestBody read(
            Class<RequestBody> type, @Nullable String contentType, MediaType mediaType, InputStream body)
            throws IOException {
        if (contentType != null && !mayBeJson(mediaType) && body.read() >= 0) {
            throw Reason.UNSUPPORTED_MEDIA_TYPE.because("Content-Type must be application/json.");
        }
        byte[] head = body.readNBytes(Limits.SMALL_JSON_BYTES + 1);
        if (head.length <= Limits.SMALL_JSON_BYTES) {
            return parse(head, contentType, type);
        }
        try (Limiter.Permit permit = largeBodies.take()) {
            return parse(
                    new SequenceInputStream(new ByteArrayInputStream(head), body).readNBytes(Limits.JSON_BYTES + 1),
                    contentType,
                    type);
        }
    }

    private RequestBody parse(byte[] bytes, @Nullable String contentType, Class<RequestBody> type) {
        if (bytes.length > Limits.JSON_BYTES) {
            throw ApiException.jsonTooLarge();
        }
        return bodies.parse(bytes, contentType, type);
    }

    /** The form type is accepted too, because {@code curl -d} sends it by default. */
    private static boolean mayBeJson(MediaType type) {
        return type.isCompatible(MediaType.APPLICATION_JSON_TYPE)
                || type.getSubtype().endsWith("+json")
                || type.isCompatible(MediaType.APPLICATION_FORM_URLENCODED_TYPE);
    }
}
