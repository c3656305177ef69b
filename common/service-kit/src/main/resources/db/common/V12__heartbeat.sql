-- One row: when the service last ran. In a restored database, that is the backup's age.
CREATE TABLE heartbeat (beat_at timestamptz NOT NULL);
INSERT INTO heartbeat VALUES (now());
