package dev.gatehouse.workspace.deletion;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.Deleted;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Lookup;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Keeps a notice of each deletion for each service with rows about it, until that service confirms that it purges them. */
@Singleton
public class DeletionNotices implements FeatureData {
    private static final String MODERATION = "moderation-service";
    private static final String INVITES = "invite-service";
    private static final String POST = """
            INSERT INTO deletion_notice SELECT reader, ?, ?, (SELECT id FROM outbox ORDER BY id DESC LIMIT 1)
            FROM unnest(?) AS reader
            """;
    private static final String PUBLISHED = """
            SELECT * FROM (SELECT * FROM deletion_notice WHERE reader = ? ORDER BY deleted_id LIMIT 500) page
            WHERE last_event < coalesce((SELECT id FROM outbox ORDER BY id LIMIT 1), last_event + 1)
            """;
    private static final String CONFIRM = "DELETE FROM deletion_notice WHERE "
            + Lookup.rows("deletion_notice", "ctid", "true", "reader", "deleted_id");

    private final Sql sql;

    DeletionNotices(Sql sql) {
        this.sql = sql;
    }

    private record Notice(String subject, boolean isChannel) {}

    @Override
    public void declare(DataDeclaration data) {
        // A deletion that reconcile redoes needs no notice, because Kafka has its event.
        data.table("deletion_notice", Purge.BY_FEATURE, Restore.BACKUP_ONLY).noUserData();
    }

    /** Call this in the deletion's transaction, after its event is in the outbox. */
    public void post(WorkspaceId workspace) {
        sql.update(POST, workspace, false, List.of(MODERATION, INVITES));
    }

    /** Call this in the deletion's transaction, after its event is in the outbox. */
    public void post(ChannelId channel) {
        sql.update(POST, channel, true, List.of(MODERATION));
    }

    Deleted page(String reader) {
        List<Notice> notices =
                sql.list(PUBLISHED, row -> new Notice(row.text("deleted_id"), row.flag("is_channel")), reader);
        return new Deleted(
                notices.stream()
                        .filter(notice -> !notice.isChannel())
                        .map(notice -> new WorkspaceId(notice.subject()))
                        .toList(),
                notices.stream()
                        .filter(Notice::isChannel)
                        .map(notice -> new ChannelId(notice.subject()))
                        .toList());
    }

    void confirm(String reader, Deleted deleted) {
        List<TypedId> subjects = Stream.<TypedId>concat(deleted.workspaces().stream(), deleted.channels().stream())
                .toList();
        sql.update(CONFIRM, Collections.nCopies(subjects.size(), reader), subjects);
    }
}
