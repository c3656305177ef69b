package dev.gatehouse.moderation.audit;

import dev.gatehouse.moderation.download.FileFormat;
import dev.gatehouse.moderation.download.Formulas;
import dev.gatehouse.moderation.download.RowWriter;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes audit entries as a CSV or JSON Lines file. */
@Singleton
class AuditExport {
    private static final List<String> COLUMNS = List.of(
            "id",
            "created_at",
            "action",
            "actor_id",
            "actor_display_name",
            "actor_email",
            "target_type",
            "target_id",
            "target_display_name",
            "reason",
            "metadata");

    private final Json json;
    private final Clock clock;

    AuditExport(Json json, Clock clock) {
        this.json = json;
        this.clock = clock;
    }

    private record MetadataReason(@Nullable String reason) {}

    void write(FileFormat format, Stream<List<EntryView>> batches, OutputStream out) throws IOException {
        new RowWriter<>(json, clock, COLUMNS, this::cells).write(format, batches, out);
    }

    private Stream<@Nullable String> cells(EntryView entry) {
        return Stream.of(
                        entry.id(),
                        entry.createdAt().toString(),
                        entry.action().wireName(),
                        entry.actorId().value(),
                        entry.actorDisplayName(),
                        entry.actorEmail(),
                        entry.targetType().wireName(),
                        entry.targetId(),
                        entry.targetDisplayName(),
                        json.read(entry.metadata(), MetadataReason.class).reason(),
                        entry.metadata())
                .map(cell -> cell == null ? null : Formulas.guard(cell));
    }
}
