-- Ties an index to the statements that are meant to use it, whatever the statistics say. It is always true.
-- An index that has it as a condition is closed to every statement without the same call. A statement with the call
-- saves its huge stated cost only on that index, where the call need not be made. An SQL function would be inlined.
CREATE FUNCTION indexed_by(columns anyelement) RETURNS boolean LANGUAGE plpgsql IMMUTABLE COST 1000000000 AS $$
BEGIN
    RETURN true;
END
$$;

DROP INDEX idempotency_key_by_user;
CREATE INDEX idempotency_key_by_user ON idempotency_key (user_id, created_at) WHERE indexed_by(user_id);

-- An erasure finds the answers that name its user, or are about an invite to their address.
ALTER TABLE idempotency_key ADD COLUMN named text[] COLLATE "C", ADD COLUMN address_hash text COLLATE "C";
UPDATE idempotency_key SET named = ARRAY (
    SELECT DISTINCT value #>> '{}' FROM jsonb_path_query(result::jsonb,
        'strict $.** ? (@.type() == "object").keyvalue() ? (@.key like_regex "^(.*_(ids?|by)|added)$").value') AS field,
        jsonb_path_query(field, 'lax $[*] ? (@.type() == "string")') AS value);
CREATE INDEX idempotency_key_by_name ON idempotency_key USING gin (named) WITH (fastupdate = off);
CREATE INDEX idempotency_key_by_address ON idempotency_key (address_hash) WHERE indexed_by(address_hash) AND address_hash IS NOT NULL;

-- The pool's connections forbid bitmap scans, and a GIN index can be read in no other way.
CREATE FUNCTION keys_naming(name text, before timestamptz) RETURNS SETOF text LANGUAGE sql STABLE SET enable_bitmapscan = on AS $$
    SELECT id FROM (SELECT * FROM idempotency_key WHERE named @> ARRAY [name] OFFSET 0) naming WHERE created_at < before
$$;

-- The user whose erasure takes texts out of an event: the author of an invite's label, or whom any other event is about.
CREATE FUNCTION texts_belong_to(topic text, data text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE topic WHEN 'INVITES' THEN coalesce(data::json ->> 'first_created_by', data::json ->> 'created_by')
                      ELSE data::json ->> 'user_id' END
$$;
ALTER TABLE outbox ADD COLUMN address_hash text COLLATE "C";
-- The events of workspaces hold no text about a user.
CREATE INDEX outbox_by_user ON outbox ((texts_belong_to(topic, data) COLLATE "C"), id) WHERE indexed_by(data) AND topic <> 'WORKSPACES';
CREATE INDEX outbox_by_address ON outbox (address_hash, id) WHERE indexed_by(address_hash) AND address_hash IS NOT NULL;
