package dev.gatehouse.gateway.pages;

import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import java.util.function.Function;

/** Something that the gateway serves itself, outside the OpenAPI document and without a token. */
public record Resource(String method, String template, Function<HttpServerRequest, Future<Void>> handler) {}
