-- The entries of a search_keys column. Release 0.2.0 ended them with one that starts with a carriage return, and is no word.
CREATE FUNCTION search_words(keys text) RETURNS SETOF text LANGUAGE sql IMMUTABLE AS $$
    SELECT word FROM unnest(string_to_array(keys, E'\n')) AS word WHERE word <> '' AND NOT starts_with(word, E'\r')
$$;

-- The words of each member's profile, once for each of their workspaces, so that a search reads no other workspace's matches.
CREATE TABLE member_word (
    workspace_id text COLLATE "C" NOT NULL,
    word         text COLLATE "C" NOT NULL,
    user_id      text COLLATE "C" NOT NULL
);
SET LOCAL work_mem = '64MB';
INSERT INTO member_word
SELECT workspace_id, word, user_id
FROM member JOIN profile p USING (user_id), LATERAL (SELECT DISTINCT * FROM search_words(p.search_keys) AS word) words;
ALTER TABLE member_word ADD PRIMARY KEY (workspace_id, word, user_id);
CREATE INDEX member_word_by_user ON member_word (user_id, workspace_id) WHERE indexed_by(user_id);

CREATE FUNCTION add_member_words() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO member_word
    SELECT workspace_id, word, user_id
    FROM joined, LATERAL (SELECT search_keys FROM profile WHERE user_id = joined.user_id OFFSET 0) p, search_words(p.search_keys) AS word
    ON CONFLICT DO NOTHING;
    RETURN NULL;
END
$$;
CREATE TRIGGER add_member_words AFTER INSERT ON member REFERENCING NEW TABLE AS joined EXECUTE FUNCTION add_member_words();

CREATE FUNCTION drop_member_words() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM member_word WHERE ctid = ANY (ARRAY (
        SELECT words.ctid FROM gone, LATERAL (
            SELECT ctid FROM member_word
            WHERE indexed_by(user_id) AND user_id = gone.user_id AND workspace_id = gone.workspace_id OFFSET 0) words));
    RETURN NULL;
END
$$;
CREATE TRIGGER drop_member_words AFTER DELETE ON member REFERENCING OLD TABLE AS gone EXECUTE FUNCTION drop_member_words();

-- Users whose rows in member_word are out of date. A user may be in any number of workspaces, so a job rewrites those rows.
CREATE TABLE renamed_profile (
    user_id        text COLLATE "C" PRIMARY KEY,
    -- The workspaces up to this id have the new words.
    last_workspace text COLLATE "C" NOT NULL,
    -- Users take turns, in this order.
    due_at         timestamptz NOT NULL
);
CREATE INDEX renamed_profile_due ON renamed_profile (due_at);

CREATE FUNCTION note_renamed_profile() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    -- A new profile has no keys and no memberships yet. A member whose name is only accents has no keys either.
    IF OLD.search_keys <> '' OR EXISTS (SELECT FROM member WHERE user_id = NEW.user_id) THEN
        INSERT INTO renamed_profile VALUES (NEW.user_id, '', now()) ON CONFLICT (user_id) DO UPDATE SET last_workspace = '';
    END IF;
    RETURN NULL;
END
$$;
CREATE TRIGGER note_renamed_profile AFTER UPDATE ON profile FOR EACH ROW
    WHEN (NEW.search_keys <> OLD.search_keys) EXECUTE FUNCTION note_renamed_profile();
