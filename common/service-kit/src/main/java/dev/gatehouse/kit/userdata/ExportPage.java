package dev.gatehouse.kit.userdata;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of one section of a user's export. */
public record ExportPage(
        String section,
        boolean single,
        List<JsonNode> items,
        @Nullable String nextCursor) {}
