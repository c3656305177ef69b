package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.builder.ResponseBuilder;
import java.util.Map;

/** A response as it came off a socket. The names of its headers are in lower case. */
@SuppressWarnings("ArrayRecordComponent") // Replies are never compared.
public record WireReply(int status, Map<String, String> headers, byte[] body) {
    public String text() {
        return new String(body, UTF_8);
    }

    /** Checks this response against the OpenAPI document, as {@link Api} does. */
    public void check(Contract.Operation operation) {
        ResponseBuilder response = new ResponseBuilder().setStatusCode(status).setBody(body);
        headers.forEach(response::setHeader);
        Contract.check(
                operation.method(),
                operation.path(),
                response.setContentType(headers.getOrDefault("content-type", ""))
                        .build());
    }
}
