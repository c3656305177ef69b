-- Built in the background after start-up. To change an index, give it a new name.

-- Drops a deleted channel's bans.
CREATE INDEX CONCURRENTLY restriction_by_channel ON restriction (scope_id) WHERE scope = 'CHANNEL';

-- Finds a member's oldest waiting read marks.
CREATE INDEX CONCURRENTLY early_mark_by_reader ON early_mark (channel_id, user_id, created_at);

-- Counts the workspaces that a user owns.
CREATE INDEX CONCURRENTLY member_owners ON member (user_id) WHERE role = 'OWNER';
