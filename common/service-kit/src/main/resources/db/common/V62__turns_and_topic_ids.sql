-- The relay lets sources take turns by this index when the outbox has a backlog.
CREATE INDEX outbox_by_source ON outbox (topic, record_key COLLATE "C", sequence) WHERE indexed_by(record_key);

CREATE INDEX workspace_purge_by_turn ON workspace_purge (due_at) WHERE indexed_by(due_at);

CREATE INDEX erased_user_by_age ON erased_user (done_at) WHERE indexed_by(done_at) AND address_hash IS NOT NULL;

-- The id that Kafka gave each topic, as this service last saw it.
CREATE TABLE topic_id (topic text PRIMARY KEY, id text NOT NULL);
