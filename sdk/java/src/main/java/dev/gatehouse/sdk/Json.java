package dev.gatehouse.sdk;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.sdk.client.ApiClient;

final class Json {
    static final ObjectMapper MAPPER = ApiClient.createDefaultObjectMapper();

    private Json() {}
}
