-- Deleted channels whose bans have yet to be dropped.
CREATE TABLE channel_purge (channel_id text COLLATE "C" PRIMARY KEY);
