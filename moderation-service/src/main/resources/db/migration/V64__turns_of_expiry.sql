-- Names the sanctions of one workspace that end within the same 10 seconds. The names sort by that time, so the expiry job
-- finds each workspace with sanctions that are due by one lookup, and passes no other.
CREATE FUNCTION expiry_turn(expires_at timestamptz, workspace_id text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
    SELECT lpad(floor(extract(epoch FROM expires_at AT TIME ZONE 'UTC') / 10)::text, 12, '0') || coalesce(workspace_id, '')
$$;

DROP INDEX sanction_due;
CREATE INDEX sanction_due ON sanction (expiry_turn(expires_at, workspace_id) COLLATE "C", expires_at)
    WHERE indexed_by(expires_at) AND state = 'ACTIVE' AND expires_at IS NOT NULL;
