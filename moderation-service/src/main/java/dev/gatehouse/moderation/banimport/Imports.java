package dev.gatehouse.moderation.banimport;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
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
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.Moderators;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Starts imports, tries them without changing anything, and lists them. */
@Singleton
class Imports {
    private final Moderators moderators;
    private final WorkspaceService workspaces;
    private final People people;
    private final Uploads uploads;
    private final ImportStore store;
    private final ImportRunner runner;
    private final IdempotencyKeys keys;
    private final Sql sql;
    private final Clock clock;

    Imports(
            Moderators moderators,
            WorkspaceService workspaces,
            People people,
            Uploads uploads,
            ImportStore store,
            ImportRunner runner,
            IdempotencyKeys keys,
            Sql sql,
            Clock clock) {
        this.moderators = moderators;
        this.workspaces = workspaces;
        this.people = people;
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

    /** The rows that workspace-service has yet to judge, and the count of the others. */
    private record Screened(List<BanRow> rows, Progress progress) {}

    ImportView preview(Caller caller, WorkspaceId workspace, ReadOptions options, InputStream body) throws IOException {
        moderators.inWorkspace(caller, workspace);
        return uploads.receive(caller.id(), body, upload -> {
            BanList list = BanFiles.read(upload.file(), options, clock.instant());
            Screened screened = screen(caller.id(), list);
            BanPreview.Banned earlier = BanPreview.Banned.NOBODY;
            for (int from = 0; from < screened.rows().size(); from += Limits.BATCH_SIZE) {
                List<BanRow> batch =
                        screened.rows().subList(from, Math.min(screened.rows().size(), from + Limits.BATCH_SIZE));
                BanPreview preview = new BanPreview(
                        caller.actor(),
                        workspace,
                        batch.stream().map(BanRow::userId).toList(),
                        earlier);
                BanPreview.Result result = workspaces.call(api -> api.previewBans(preview));
                screened.progress().add(batch, result.outcome());
                earlier = result.soFar();
            }
            return ImportView.of(list, screened.progress().counts(), true, caller.id(), clock.instant())
                    .withSample(list.sample());
        });
    }

    ImportView start(
            Caller caller, WorkspaceId workspace, ReadOptions options, InputStream body, Idempotency idempotency)
            throws IOException {
        moderators.inWorkspace(caller, workspace);
        return uploads.receive(caller.id(), body, upload -> {
            BanList list = BanFiles.read(upload.file(), options, clock.instant());
            Screened screened = screen(caller.id(), list);
            ImportView fresh = ImportView.of(list, screened.progress().counts(), false, caller.id(), clock.instant());
            IdempotencyKey key = idempotency.keyFor(new Sent(upload.hash(), options));
            String id = QuarkusTransaction.requiringNew()
                    .call(() -> keys.once(
                            key, Started.class, () -> store(caller.actor(), workspace, fresh, screened.rows())))
                    .id();
            runner.start(id);
            return store.find(id).orElseThrow(ApiException::workspaceNotFound).withSample(list.sample());
        });
    }

    Page<ImportView> list(Caller caller, WorkspaceId workspace, PageRequest request) {
        Pager pager = new Pager("imports of " + workspace.value(), request.cursor(), request.limit());
        workspaces.authorize(caller, workspace, Action.READ_MODERATION);
        return store.page(workspace, pager);
    }

    private Screened screen(UserId author, BanList list) {
        Progress progress = new Progress(new Progress.Counts(0, 0, list.skipped()));
        Set<UserId> malformed = Set.copyOf(people.malformed(list.bans().stream().map(BanRow::userId)));
        List<BanRow> rows = new ArrayList<>();
        for (BanRow row : list.bans()) {
            if (row.userId().equals(author)) {
                progress.refuse(row, Reason.SELF_TARGET);
            } else if (malformed.contains(row.userId())) {
                progress.refuse(row, Reason.MALFORMED_ID);
            } else {
                rows.add(row);
            }
        }
        return new Screened(rows, progress);
    }

    private Started store(Actor author, WorkspaceId workspace, ImportView fresh, List<BanRow> rows) {
        // The first check spares the work of storing the rows. The lock comes after that work, so that it is held
        // briefly.
        store.requireRoom(workspace, author.id());
        store.insertRows(workspace, fresh.id(), rows);
        sql.lock("imports", "");
        store.requireRoom(workspace, author.id());
        store.insert(workspace, author, fresh);
        return new Started(fresh.id());
    }
}
