-- The first three are what a sanction's target may be told. import_id names the import that made a ban.
ALTER TABLE sanction
    ADD COLUMN statement text,
    ADD COLUMN category  text,
    ADD COLUMN automated boolean NOT NULL DEFAULT false,
    ADD COLUMN import_id text COLLATE "C";

UPDATE sanction SET (statement, category, automated) = (e.statement, e.category, e.automated)
FROM sanction_explanation e WHERE e.sanction_id = sanction.id;
UPDATE sanction SET import_id = i.import_id FROM imported_ban i WHERE i.sanction_id = sanction.id;
DROP TABLE sanction_explanation, imported_ban;

CREATE INDEX sanction_by_import ON sanction (import_id, id) WHERE import_id IS NOT NULL AND ended_at IS NULL;

-- A sanction in JSON names its scope "scope". A quote inside a JSON text is escaped, so only the field's name matches.
UPDATE pending_command SET intent = replace(intent, '"venue":', '"scope":');
UPDATE idempotency_key SET result = replace(result, '"venue":', '"scope":') WHERE strpos(result, '"venue":') > 0;
