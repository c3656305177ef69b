package dev.gatehouse.sdk;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.sdk.client.ApiClient;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;

final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper(ApiClient.createDefaultObjectMapper()) {
        private static final long serialVersionUID = 1L;

        /** The generated APIs pass every body through here, and Jackson would write a file's path instead of its content. */
        @Override
        public byte[] writeValueAsBytes(Object body) throws JsonProcessingException {
            if (!(body instanceof File file)) {
                return super.writeValueAsBytes(body);
            }
            try {
                return Files.readAllBytes(file.toPath());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    };

    private Json() {}
}
