-- The keys under which the index message_by_mention lists a message: one for each user whom it mentions by name.
CREATE FUNCTION mention_keys(channel_id text, mentions text[]) RETURNS text[] LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT ARRAY (SELECT channel_id || user_id FROM unnest(mentions) AS user_id)
$$;

-- The messages in those channels that mention the user by name. The pool's connections forbid bitmap scans, and a GIN
-- index can be read in no other way. Allowing them for a whole statement would make its other scans ignore their LIMIT.
CREATE FUNCTION messages_mentioning(user_id text, channel_ids text[]) RETURNS SETOF message
LANGUAGE plpgsql STABLE SET enable_bitmapscan = on AS $$
DECLARE
    keys text[] := ARRAY (SELECT id || user_id FROM unnest(channel_ids) AS id);
BEGIN
    RETURN QUERY SELECT * FROM message WHERE mentions IS NOT NULL AND mention_keys(channel_id, mentions) COLLATE "C" && keys;
END
$$;

-- A summary stands for consecutive messages of a channel, so that they can be counted without being visited. A
-- channel's summaries follow one another without a gap. Its oldest and newest messages may have none.
CREATE TABLE message_summary (
    channel_id     text COLLATE "C" NOT NULL,
    workspace_id   text COLLATE "C" NOT NULL,
    first_position bigint      NOT NULL,
    last_position  bigint      NOT NULL,
    oldest_at      timestamptz NOT NULL,
    -- How many of the messages are not deleted.
    total          integer     NOT NULL,
    -- The 64-bit hash of each author's id, and that author's part of the total. Hashes keep the row out of TOAST storage.
    authors        bigint[]    NOT NULL,
    counts         integer[]   NOT NULL,
    PRIMARY KEY (channel_id, first_position)
);
CREATE INDEX message_summary_by_workspace ON message_summary (workspace_id);
CREATE INDEX message_summary_by_age ON message_summary (oldest_at);

-- A trigger takes a deleted message out of its summary, because pods of the previous release delete messages too.
CREATE FUNCTION uncount_message() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    author bigint := hashtextextended(OLD.author_id, 0);
BEGIN
    UPDATE message_summary
    SET total = total - 1, counts[array_position(authors, author)] = counts[array_position(authors, author)] - 1
    WHERE channel_id = OLD.channel_id AND last_position >= OLD.position AND first_position = (
        SELECT first_position FROM message_summary
        WHERE channel_id = OLD.channel_id AND first_position <= OLD.position ORDER BY first_position DESC LIMIT 1);
    RETURN NULL;
END
$$;
CREATE TRIGGER uncount_message AFTER UPDATE OF deleted ON message
    FOR EACH ROW WHEN (NEW.deleted AND NOT OLD.deleted) EXECUTE FUNCTION uncount_message();
