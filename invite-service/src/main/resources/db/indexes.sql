-- Built in the background after start-up. To change an index, give it a new name.

-- Counts a workspace's usable invites.
CREATE INDEX CONCURRENTLY invite_usable ON invite (workspace_id, coalesce(expires_at, 'infinity'))
    WHERE revoked_at IS NULL AND (max_uses IS NULL OR use_count < max_uses);
