ALTER TABLE profile
    -- Tokens issued up to this time are refused.
    ADD COLUMN erased_at      timestamptz,
    -- The last address that one of the user's tokens called verified. An erasure removes it from the invites to them.
    ADD COLUMN verified_email text;
