-- Each user's latest erasure, and how far this service is with it.
CREATE TABLE erased_user (
    user_id      text COLLATE "C" PRIMARY KEY,
    erased_at    timestamptz NOT NULL,
    -- Recognises their address in a late event. It is cleared once Kafka has no such event left.
    address_hash text COLLATE "C",
    -- What is written from this time on is kept. Null while the erasure runs for the first time.
    until        timestamptz,
    due_at       timestamptz NOT NULL,
    done_at      timestamptz
);
CREATE INDEX erased_user_running ON erased_user (due_at) WHERE done_at IS NULL;
CREATE INDEX erased_user_by_address ON erased_user (address_hash) WHERE address_hash IS NOT NULL;
