package dev.gatehouse.moderation.banimport;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.moderation.download.Formulas;
import dev.gatehouse.moderation.download.RowWriter;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.runtime.json.Json;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a workspace's bans as a file that an import reads back unchanged. It has no other column, so that a long list stays within an import's limit. */
final class BanExport {
    private BanExport() {}

    record Entry(
            UserId userId,
            @Nullable String reason,
            @Nullable Instant expiresAt) {}

    static RowWriter<Entry> writer(Json json, Clock clock) {
        return new RowWriter<>(
                json,
                clock,
                List.of("user_id", "reason", "expires_at"),
                ban -> Stream.of(
                        Formulas.guardReversibly(ban.userId().value()),
                        ban.reason() == null ? null : Formulas.guardReversibly(ban.reason()),
                        ban.expiresAt() == null ? null : ban.expiresAt().toString()));
    }

    /** Returns the bans in force, newest first. The first batch is read at once, so that an outage is still answered with 503. */
    static Stream<List<Entry>> batches(ActiveSanctions active, WorkspaceId workspace, UserId viewer) {
        return active.all(Scope.of(workspace), SanctionKind.BAN)
                .map(batch -> batch.stream()
                        .map(ban -> new Entry(ban.userId(), ban.seenBy(viewer).reason(), ban.expiresAt()))
                        .toList());
    }
}
