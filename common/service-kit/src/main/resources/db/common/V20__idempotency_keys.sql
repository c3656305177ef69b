-- The result of each request that came with an Idempotency-Key, for a day.
CREATE TABLE idempotency_key (
    -- A hash of the caller, the method, the path and the key.
    id           text COLLATE "C" PRIMARY KEY,
    user_id      text COLLATE "C" NOT NULL,
    request_hash text        NOT NULL,
    result       text        NOT NULL,
    -- Set while the request's command is pending. Until then, the result is only what the request hopes for.
    command_id   text COLLATE "C",
    created_at   timestamptz NOT NULL
);
CREATE INDEX idempotency_key_by_age ON idempotency_key (created_at);
CREATE INDEX idempotency_key_by_user ON idempotency_key (user_id, created_at);
CREATE INDEX idempotency_key_by_command ON idempotency_key (command_id) WHERE command_id IS NOT NULL;
