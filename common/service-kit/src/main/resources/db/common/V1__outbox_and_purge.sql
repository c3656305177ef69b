-- The last sequence number given out. Its row lock makes events of one key commit in order.
CREATE TABLE event_sequence (
    topic         text   NOT NULL,
    record_key    text   COLLATE "C" NOT NULL,
    last_sequence bigint NOT NULL,
    PRIMARY KEY (topic, record_key)
);

CREATE TABLE outbox (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    topic       text        NOT NULL,
    record_key  text        NOT NULL,
    sequence    bigint      NOT NULL,
    event_id    text        NOT NULL,
    type        text        NOT NULL,
    occurred_at timestamptz NOT NULL,
    data        text        NOT NULL
);

-- Deleted workspaces whose rows this service has yet to drop.
CREATE TABLE workspace_purge (
    workspace_id text COLLATE "C" PRIMARY KEY,
    due_at       timestamptz NOT NULL,
    last_pass    boolean     NOT NULL DEFAULT false
);
