-- A deleted workspace or channel that another service, the reader, has not yet confirmed.
CREATE TABLE deletion_notice (
    reader     text COLLATE "C" NOT NULL,
    deleted_id text COLLATE "C" NOT NULL,
    is_channel boolean          NOT NULL,
    -- The newest outbox id at the deletion. Once the outbox has none up to it, the deletion's event has been published.
    last_event bigint           NOT NULL,
    PRIMARY KEY (reader, deleted_id)
);

-- A workspace that was deleted earlier has left its event counter behind. Its event may have been lost too.
INSERT INTO deletion_notice
SELECT reader, record_key, false, (SELECT coalesce(max(id), 0) FROM outbox)
FROM event_sequence, unnest(ARRAY ['moderation-service', 'invite-service']) AS reader
WHERE topic = 'WORKSPACES' AND record_key ~ '^[0-7][0-9A-HJKMNP-TV-Z]{25}$'
  AND NOT EXISTS (SELECT FROM workspace WHERE id = record_key);

-- Large channels are emptied by workspace in turn.
ALTER TABLE channel_deletion DROP COLUMN due_at;
CREATE INDEX channel_deletion_by_turn ON channel_deletion (workspace_id) WHERE indexed_by(workspace_id);
