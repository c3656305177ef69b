-- Release 0.2.0 built these indexes while it served, so any of them may exist.
SET LOCAL client_min_messages = warning;

-- Drops a deleted channel's bans, ended ones too.
CREATE INDEX IF NOT EXISTS sanction_by_channel ON sanction (scope_id) WHERE scope = 'CHANNEL';

-- Filters the log of the whole platform. The condition is always true, and keeps other queries off these indexes.
CREATE INDEX IF NOT EXISTS audit_all_by_target ON audit_entry (target_id, id) WHERE target_type <> '';
CREATE INDEX IF NOT EXISTS audit_all_by_actor ON audit_entry (actor_id, id) WHERE target_type <> '';
CREATE INDEX IF NOT EXISTS audit_all_by_action ON audit_entry (action, id) WHERE target_type <> '';

-- Finds the hiding bans among a page's authors. Hashes are compared about twice as fast as the two ids.
CREATE INDEX IF NOT EXISTS sanction_hiding_now ON sanction (hashtextextended(scope_id || user_id, 0)) WHERE hide_messages AND ended_at IS NULL;

-- Lists a user's own sanctions. The condition is always true, and keeps a query about one scope off this index.
CREATE INDEX IF NOT EXISTS sanction_by_user ON sanction (user_id, id) WHERE imposed_by <> '';

-- Find a user's rows for an export or an erasure. The conditions keep a query about one workspace off these indexes.
CREATE INDEX IF NOT EXISTS block_by_blocker ON block (blocker_id, workspace_id, blocked_id) WHERE blocked_id <> '';
CREATE INDEX IF NOT EXISTS note_by_user ON note (user_id) WHERE text <> '';
CREATE INDEX IF NOT EXISTS report_texts_by_user ON report (user_id) WHERE comment IS NOT NULL OR evidence IS NOT NULL;
CREATE INDEX IF NOT EXISTS appeal_by_user ON appeal (user_id, id) WHERE kind <> '';

-- Walks through the log's entries that hold an invite's address.
CREATE INDEX IF NOT EXISTS audit_addressed ON audit_entry (id) WHERE target_type = 'INVITE' AND strpos(metadata, '"invited_email"') > 0;
