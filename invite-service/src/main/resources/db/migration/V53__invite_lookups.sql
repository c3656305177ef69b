-- Each index that the planner could mistake for another gets indexed_by.
DROP INDEX invite_page, invite_page_by_creator, invite_by_creator, invite_usable;
CREATE INDEX invite_page ON invite (workspace_id, id) WHERE indexed_by(workspace_id);
CREATE INDEX invite_page_by_creator ON invite (workspace_id, created_by, id) WHERE indexed_by((workspace_id, created_by));
CREATE INDEX invite_by_creator ON invite (created_by, id) WHERE indexed_by(created_by);
CREATE INDEX invite_usable ON invite (workspace_id, coalesce(expires_at, 'infinity'))
    WHERE indexed_by((workspace_id, expires_at)) AND revoked_at IS NULL AND (max_uses IS NULL OR use_count < max_uses);

-- An erasure finds the invites to its user's address, however it is spelled. The next migration fills the column in.
ALTER TABLE invite ADD COLUMN address_hash text COLLATE "C";
DROP INDEX invite_addressed;
CREATE INDEX invite_addressed ON invite (address_hash, id) WHERE indexed_by(address_hash) AND address_hash IS NOT NULL;
CREATE INDEX invite_by_label_author ON invite (coalesce(first_created_by, created_by)) WHERE indexed_by(label) AND label IS NOT NULL;
