-- Each index that the planner could mistake for another gets indexed_by, so its statistics need no correction.
ALTER TABLE sanction ALTER scope_id RESET (n_distinct);

DROP INDEX sanction_active, sanction_page, sanction_due, sanction_hiding, sanction_by_channel, sanction_by_user, sanction_by_import;
CREATE UNIQUE INDEX sanction_active ON sanction (scope_id, user_id, scope, kind)
    WHERE indexed_by((scope_id, user_id)) AND state = 'ACTIVE';
CREATE INDEX sanction_page ON sanction (scope_id, kind, id) WHERE indexed_by((scope_id, kind)) AND state = 'ACTIVE';
CREATE INDEX sanction_due ON sanction (expires_at) WHERE indexed_by(expires_at) AND state = 'ACTIVE' AND expires_at IS NOT NULL;
CREATE INDEX sanction_hiding ON sanction (scope_id, user_id)
    WHERE indexed_by((scope_id, hide_messages)) AND state = 'ACTIVE' AND hide_messages;
CREATE INDEX sanction_by_channel ON sanction (scope_id) WHERE indexed_by(scope_id) AND scope = 'CHANNEL';
CREATE INDEX sanction_by_user ON sanction (user_id, id) WHERE indexed_by(user_id);
CREATE INDEX sanction_by_import ON sanction (import_id, id)
    WHERE indexed_by(import_id) AND import_id IS NOT NULL AND ended_at IS NULL;

DROP INDEX audit_page, audit_by_action, audit_by_actor, audit_by_target, audit_all_by_action, audit_all_by_actor, audit_all_by_target;
CREATE INDEX audit_page ON audit_entry (workspace_id, id) WHERE indexed_by(workspace_id);
CREATE INDEX audit_by_action ON audit_entry (workspace_id, action, id) WHERE indexed_by((workspace_id, action));
CREATE INDEX audit_by_actor ON audit_entry (workspace_id, actor_id, id) WHERE indexed_by((workspace_id, actor_id));
CREATE INDEX audit_by_target ON audit_entry (workspace_id, target_id, id) WHERE indexed_by((workspace_id, target_id));
CREATE INDEX audit_all_by_action ON audit_entry (action, id) WHERE indexed_by(action);
CREATE INDEX audit_all_by_actor ON audit_entry (actor_id, id) WHERE indexed_by(actor_id);
CREATE INDEX audit_all_by_target ON audit_entry (target_id, id) WHERE indexed_by(target_id);

DROP INDEX block_by_blocker, ban_import_page;
CREATE INDEX block_by_blocker ON block (blocker_id, workspace_id, blocked_id) WHERE indexed_by(blocker_id);
CREATE INDEX ban_import_page ON ban_import (workspace_id, id) WHERE indexed_by(workspace_id);

DROP INDEX case_queue, case_platform_queue, report_by_case, report_by_reporter;
CREATE INDEX case_queue ON report_case (workspace_id, status, reviewer_rank, id)
    WHERE indexed_by((workspace_id, status, reviewer_rank));
CREATE INDEX case_platform_queue ON report_case (status, id)
    WHERE indexed_by(status) AND (escalated OR reviewer_rank = 'PLATFORM_ADMIN');
CREATE INDEX report_by_case ON report (case_id, id) INCLUDE (reporter_id) WHERE indexed_by(case_id);
CREATE INDEX report_by_reporter ON report (reporter_id, id) WHERE indexed_by(reporter_id);

DROP INDEX warning_page, warning_by_user, note_page, note_by_user;
CREATE INDEX warning_page ON warning (workspace_id, user_id, id) WHERE indexed_by((workspace_id, user_id));
CREATE INDEX warning_by_user ON warning (user_id, id) WHERE indexed_by(user_id);
CREATE INDEX note_page ON note (workspace_id, user_id, id) WHERE indexed_by((workspace_id, user_id));
CREATE INDEX note_by_user ON note (user_id) WHERE indexed_by(user_id);

DROP INDEX appeal_queue, appeal_channel_queue, appeal_platform_queue, appeal_by_user;
CREATE INDEX appeal_queue ON appeal (workspace_id, status, id) WHERE indexed_by((workspace_id, status));
CREATE INDEX appeal_channel_queue ON appeal (channel_id, status, id) WHERE indexed_by(channel_id) AND channel_id IS NOT NULL;
CREATE INDEX appeal_platform_queue ON appeal (status, id) WHERE indexed_by(status) AND reviewer_rank = 'PLATFORM_ADMIN';
CREATE INDEX appeal_by_user ON appeal (user_id, id) WHERE indexed_by(user_id);
-- Finds one user's open appeals in a workspace.
CREATE INDEX appeal_open ON appeal (workspace_id, user_id) WHERE indexed_by((workspace_id, user_id)) AND status = 'OPEN';

-- For the purge.
CREATE INDEX case_by_workspace ON report_case (workspace_id) WHERE indexed_by(workspace_id);
CREATE INDEX warning_by_workspace ON warning (workspace_id) WHERE indexed_by(workspace_id);
CREATE INDEX note_by_workspace ON note (workspace_id) WHERE indexed_by(workspace_id);
CREATE INDEX appeal_by_workspace ON appeal (workspace_id) WHERE indexed_by(workspace_id);

-- An erasure finds the entries about invites to its user's address. The next migration fills the column in.
ALTER TABLE audit_entry ADD COLUMN address_hash text COLLATE "C";
DROP INDEX audit_addressed;
CREATE INDEX audit_addressed ON audit_entry (address_hash, id) WHERE indexed_by(address_hash) AND address_hash IS NOT NULL;
CREATE INDEX audit_by_label_author
    ON audit_entry ((coalesce(metadata::jsonb ->> 'first_created_by', metadata::jsonb ->> 'created_by') COLLATE "C"), id)
    WHERE indexed_by(metadata) AND target_type = 'INVITE' AND strpos(metadata, '"label"') > 0;
