-- Release 0.2.0 built these indexes while it served, so any of them may exist.
SET LOCAL client_min_messages = warning;

-- Drops a deleted channel's bans.
CREATE INDEX IF NOT EXISTS restriction_by_channel ON restriction (scope_id) WHERE scope = 'CHANNEL';

-- Finds a member's oldest waiting read marks.
CREATE INDEX IF NOT EXISTS early_mark_by_reader ON early_mark (channel_id, user_id, created_at);

-- Counts the workspaces that a user owns.
CREATE INDEX IF NOT EXISTS member_owners ON member (user_id) WHERE role = 'OWNER';

-- Counts the messages that mention a user by name, without visiting those that mention others.
CREATE INDEX IF NOT EXISTS message_by_mention ON message USING gin ((mention_keys(channel_id, mentions) COLLATE "C"))
    WITH (fastupdate = off) WHERE mentions IS NOT NULL;

-- Counts the messages that mention everyone.
CREATE INDEX IF NOT EXISTS message_to_everyone ON message (channel_id, position) INCLUDE (author_id)
    WHERE mention_everyone AND NOT deleted;

-- Lists the authors whose messages a workspace hides. The condition on kind is always true. It keeps a query about one
-- author off this index, which it would read whole for each message.
CREATE INDEX IF NOT EXISTS restriction_hiding_in_scope ON restriction (scope_id) INCLUDE (user_id, until)
    WHERE hide_messages AND kind <> '';

-- Pages through the sanctions of one scope. The condition is always true, and keeps a query about one user off this index.
CREATE INDEX IF NOT EXISTS restriction_page ON restriction (scope_id, kind, sanction_id) WHERE sanction_id <> '';

-- Pages through those who came by one invite.
CREATE INDEX IF NOT EXISTS member_by_invite ON member (workspace_id, invite_id, id) WHERE invite_id <> '';

-- Finds another platform admin who could decide an appeal.
CREATE INDEX IF NOT EXISTS profile_platform_admins ON profile (user_id) WHERE platform_admin;

-- Find a user's rows for an export or an erasure. The conditions keep a query about one workspace off these indexes.
CREATE INDEX IF NOT EXISTS former_member_by_user ON former_member (user_id, workspace_id) WHERE role <> '';
CREATE INDEX IF NOT EXISTS block_copy_by_blocker ON block_copy (blocker_id) WHERE sequence > 0;
CREATE INDEX IF NOT EXISTS audit_detail_by_user ON audit_detail (user_id);

-- Every row has its keys. A profile's are empty only within the transaction that creates it.
ALTER TABLE workspace ALTER search_keys SET NOT NULL;
ALTER TABLE former_member ALTER search_keys SET NOT NULL;
ALTER TABLE profile ALTER search_keys SET NOT NULL, ALTER search_keys SET DEFAULT '';
