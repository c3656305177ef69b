package dev.gatehouse.moderation.banimport;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.BanPreview;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.banfile.BanFiles;
import dev.gatehouse.moderation.banfile.BanList;
import dev.gatehouse.moderation.banfile.BanRow;
import dev.gatehouse.moderation.banfile.ReadOptions;
import dev.gatehouse.moderation.sanction.Moderators;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;

/** Starts imports, tries them without changing anything, and lists them. */
@Singleton
class Imports {
    private final Moderators moderators;
    private final WorkspaceService workspaces;
    private final Screening screening;
    private final Uploads uploads;
    private final ImportStore store;
    private final ImportRunner runner;
    private final IdempotencyKeys keys;
    private final Sql sql;
    private final Clock clock;

    Imports(
            Moderators moderators,
            WorkspaceService workspaces,
            Screening screening,
            Uploads uploads,
            ImportStore store,
            ImportRunner runner,
            IdempotencyKeys keys,
            Sql sql,
            Clock clock) {
        this.moderators = moderators;
        this.workspaces = workspaces;
        this.screening = screening;
        this.uploads = uploads;
        this.store = store;
        this.runner = runner;
        this.keys = keys;
        this.sql = sql;
        this.clock = clock;
    }

    /** What a repeat with the same idempotency key must have sent too. */
    record Sent(String fileHash, ReadOptions options) implements RequestBody {}

    record Started(String id) {}

    ImportView preview(Caller caller, WorkspaceId workspace, ReadOptions options, InputStream body) throws IOException {
        moderators.inWorkspace(caller, workspace);
        return uploads.receive(caller.id(), body, upload -> {
            BanList list = BanFiles.read(upload.file(), options, clock.instant());
            Progress progress = new Progress(new Progress.Counts(0, 0, list.skipped()));
            List<BanRow> rows = screening.usable(caller.id(), list.bans(), progress);
            BanPreview.Banned earlier = BanPreview.Banned.NOBODY;
            for (int from = 0; from < rows.size(); from += Limits.BATCH_SIZE) {
                List<BanRow> batch = screening.stillDue(
                        workspace, rows.subList(from, Math.min(rows.size(), from + Limits.BATCH_SIZE)), progress);
                if (batch.isEmpty()) {
                    continue;
                }
                BanPreview preview = new BanPreview(
                        caller.actor(),
                        workspace,
                        batch.stream().map(BanRow::userId).toList(),
                        earlier);
                BanPreview.Result result = workspaces.call(api -> api.previewBans(preview));
                progress.add(batch, result.outcome());
                earlier = result.soFar();
            }
            return ImportView.of(list, progress.counts(), true, caller.id(), clock.instant())
                    .showing(list);
        });
    }

    ImportView start(
            Caller caller, WorkspaceId workspace, ReadOptions options, InputStream body, Idempotency idempotency)
            throws IOException {
        moderators.inWorkspace(caller, workspace);
        return uploads.receive(caller.id(), body, upload -> {
            BanList list = BanFiles.read(upload.file(), options, clock.instant());
            Progress progress = new Progress(new Progress.Counts(0, 0, list.skipped()));
            List<BanRow> rows = screening.usable(caller.id(), list.bans(), progress);
            ImportView fresh = ImportView.of(list, progress.counts(), false, caller.id(), clock.instant());
            IdempotencyKey key = idempotency.keyFor(new Sent(upload.hash(), options));
            String id = QuarkusTransaction.requiringNew()
                    .call(() -> keys.once(key, Started.class, () -> store(caller.actor(), workspace, fresh, rows)))
                    .id();
            runner.start(id);
            return store.find(id)
                    .orElseThrow(() -> Reason.IMPORT_NOT_FOUND.because("The import was made, but is no longer listed."))
                    .showing(list);
        });
    }

    Page<ImportView> list(Caller caller, WorkspaceId workspace, PageRequest request) {
        Pager pager = new Pager("imports of " + workspace.value(), request.cursor(), request.limit());
        workspaces.authorize(caller, workspace, Action.READ_MODERATION);
        return store.page(workspace, pager);
    }

    private Started store(Actor author, WorkspaceId workspace, ImportView fresh, List<BanRow> rows) {
        // The first check spares the work of storing the rows. The lock comes after that work, so that it is held
        // briefly.
        store.requireRoom(workspace, author.id());
        store.insertRows(workspace, fresh.id(), rows);
        sql.lock("imports", "");
        store.requireRoom(workspace, author.id());
        store.insert(workspace, author, fresh);
        store.forgetOldest(workspace);
        return new Started(fresh.id());
    }
}
