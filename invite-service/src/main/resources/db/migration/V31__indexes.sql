-- Release 0.2.0 built these indexes while it served, so any of them may exist.
SET LOCAL client_min_messages = warning;

-- Counts a workspace's usable invites.
CREATE INDEX IF NOT EXISTS invite_usable ON invite (workspace_id, coalesce(expires_at, 'infinity'))
    WHERE revoked_at IS NULL AND (max_uses IS NULL OR use_count < max_uses);

-- Lists the invites that a user made, for their export. The condition keeps one workspace's list off this index.
CREATE INDEX IF NOT EXISTS invite_by_creator ON invite (created_by, id) WHERE role <> '';

-- Walks through the invites that have an address, for an erasure.
CREATE INDEX IF NOT EXISTS invite_addressed ON invite (id) WHERE invited_email IS NOT NULL;
