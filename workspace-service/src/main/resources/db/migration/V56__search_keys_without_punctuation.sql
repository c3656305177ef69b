-- The keys of names lose their punctuation, so that "obrien" finds O'Brien. This repeats SearchKeys.withoutPunctuation for
-- the stored keys. It leaves those that earlier migrations have built with that method as they are.
CREATE FUNCTION pg_temp.bare(key text) RETURNS text LANGUAGE sql IMMUTABLE AS $$ SELECT CASE
    WHEN left(key, 1) IN (E'\t', E'\r') THEN key
    ELSE coalesce(nullif(regexp_replace(key,
        '[!-#%-*,-/:;?\[-\]_`{}\u00A1\u00AB\u00B7\u00BB\u00BF\u02B9-\u02BF\u05BE\u05F3\u05F4\u060C\u061B\u061F\u2010-\u2027\u2039\u203A\u3001\u3002\u3008-\u3011\u30FB]',
        '', 'g'), ''), key) END
$$;

CREATE TEMPORARY TABLE old_word (LIKE search_word) ON COMMIT DROP;
WITH dropped AS (DELETE FROM search_word WHERE pg_temp.bare(word) <> word RETURNING *) INSERT INTO old_word SELECT * FROM dropped;
INSERT INTO search_word SELECT workspace_id, pg_temp.bare(word), subject_id, former FROM old_word ORDER BY 1, 2, 3
ON CONFLICT DO NOTHING;
ANALYZE old_word;

-- The words are in place, so the triggers need not write them one row at a time.
DO $$
DECLARE
    keyed record;
BEGIN
    FOR keyed IN SELECT * FROM (VALUES
        ('workspace',     '''#'', id, false'),
        ('profile',       ''''', user_id, false'),
        ('member',        'workspace_id, user_id, false'),
        ('former_member', 'workspace_id, user_id, true')) AS tables (name, subject)
    LOOP
        EXECUTE format($update$
            ALTER TABLE %1$I DISABLE TRIGGER index_changed_keys;
            UPDATE %1$I SET search_keys = array_to_string(ARRAY (SELECT pg_temp.bare(key) FROM string_to_table(search_keys, E'\n') AS key), E'\n')
            WHERE (%2$s) IN (SELECT workspace_id, subject_id, former FROM old_word);
            ALTER TABLE %1$I ENABLE TRIGGER index_changed_keys
            $update$, keyed.name, keyed.subject);
    END LOOP;
END
$$;
