-- Built in the background after start-up. To change an index, give it a new name.

-- Drops a deleted channel's bans.
CREATE INDEX CONCURRENTLY restriction_by_channel ON restriction (scope_id) WHERE scope = 'CHANNEL';

-- Finds a member's oldest waiting read marks.
CREATE INDEX CONCURRENTLY early_mark_by_reader ON early_mark (channel_id, user_id, created_at);

-- Counts the workspaces that a user owns.
CREATE INDEX CONCURRENTLY member_owners ON member (user_id) WHERE role = 'OWNER';

-- Counts the messages that mention a user by name, without visiting those that mention others.
CREATE INDEX CONCURRENTLY message_by_mention ON message USING gin ((mention_keys(channel_id, mentions) COLLATE "C"))
    WITH (fastupdate = off) WHERE mentions IS NOT NULL;

-- Counts the messages that mention everyone.
CREATE INDEX CONCURRENTLY message_to_everyone ON message (channel_id, position) INCLUDE (author_id)
    WHERE mention_everyone AND NOT deleted;

-- Lists the authors whose messages a workspace hides. The condition on kind is always true. It keeps a query about one
-- author off this index, which it would read whole for each message.
CREATE INDEX CONCURRENTLY restriction_hiding_in_scope ON restriction (scope_id) INCLUDE (user_id, until)
    WHERE hide_messages AND kind <> '';

-- Pages through the sanctions of one scope. The condition is always true, and keeps a query about one user off this index.
CREATE INDEX CONCURRENTLY restriction_page ON restriction (scope_id, kind, sanction_id) WHERE sanction_id <> '';

-- Pages through those who came by one invite.
CREATE INDEX CONCURRENTLY member_by_invite ON member (workspace_id, invite_id, id) WHERE invite_id <> '';

-- Find the rows that have no search keys yet.
CREATE INDEX CONCURRENTLY profile_unindexed ON profile (user_id) WHERE search_keys IS NULL;
CREATE INDEX CONCURRENTLY member_unindexed ON member (id) WHERE search_keys IS NULL AND display_name_override IS NOT NULL;
CREATE INDEX CONCURRENTLY workspace_unindexed ON workspace (id) WHERE search_keys IS NULL;

-- Finds another platform admin who could decide an appeal.
CREATE INDEX CONCURRENTLY profile_platform_admins ON profile (user_id) WHERE platform_admin;

-- Find a user's rows for an export or an erasure. The conditions keep a query about one workspace off these indexes.
CREATE INDEX CONCURRENTLY former_member_by_user ON former_member (user_id, workspace_id) WHERE role <> '';
CREATE INDEX CONCURRENTLY block_copy_by_blocker ON block_copy (blocker_id) WHERE sequence > 0;
CREATE INDEX CONCURRENTLY audit_detail_by_user ON audit_detail (user_id);
