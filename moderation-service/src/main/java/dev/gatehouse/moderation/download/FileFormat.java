package dev.gatehouse.moderation.download;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.text.WireEnum;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.jspecify.annotations.Nullable;

public enum FileFormat implements WireEnum {
    CSV("text/csv; charset=UTF-8"),
    JSONL("application/x-ndjson");

    private final String contentType;

    FileFormat(String contentType) {
        this.contentType = contentType;
    }

    /** The query parameter that chooses a format. */
    public record Choice(@Nullable FileFormat format) {
        public FileFormat orCsv() {
            return requireNonNullElse(format, CSV);
        }
    }

    /** {@code name} is the file's name without its extension. */
    public Response attach(String name, StreamingOutput file) {
        return Response.ok(file, contentType)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "." + wireName() + "\"")
                .build();
    }
}
