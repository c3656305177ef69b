-- Lists the channels that any member can see, however many private ones lie between them.
CREATE INDEX channel_public ON channel (workspace_id, id) WHERE indexed_by((workspace_id, type)) AND type = 'PUBLIC';
