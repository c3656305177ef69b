-- A user's own list reads only the workspaces that they have been in, so that strangers' bans cost it nothing.
DROP INDEX sanction_by_user;
CREATE INDEX sanction_by_user ON sanction (user_id, coalesce(workspace_id, ''), id) WHERE indexed_by(user_id);

-- A workspace keeps any number of expired warnings about a user, and a limited number of others.
DROP INDEX warning_page;
CREATE INDEX warning_unexpired ON warning (workspace_id, user_id, expires_at) WHERE indexed_by((workspace_id, user_id));
