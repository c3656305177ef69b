ALTER TABLE report
    -- The case's version once this report had come. It is 0 in the cases that were resolved before this column.
    ADD COLUMN position bigint NOT NULL DEFAULT 0,
    -- Whether its reporter or its subject has been erased, and its texts wait for its case to be resolved.
    ADD COLUMN held boolean NOT NULL DEFAULT false;

-- A fingerprint covers all that a report says, and not its case. Only an unresolved case can get a repeat.
DROP INDEX report_once;
UPDATE report r
SET position = numbered.position,
    fingerprint = encode(sha256((
        SELECT string_agg(convert_to(coalesce(fact, ''), 'UTF8'), '\x00'::bytea ORDER BY place)
        FROM unnest(ARRAY [r.reporter_id, r.evidence_source, r.category, r.channel_id, r.message_id, r.comment, r.evidence])
            WITH ORDINALITY AS facts (fact, place))), 'hex')
FROM (
    SELECT id, row_number() OVER (PARTITION BY case_id ORDER BY id) AS position
    FROM report WHERE case_id IN (SELECT id FROM report_case WHERE action IS NULL)) numbered
WHERE r.id = numbered.id;

-- The expressions keep every other statement about a case off these indexes.
CREATE UNIQUE INDEX report_once ON report ((case_id || fingerprint));
CREATE INDEX report_held ON report ((case_id || '')) WHERE held;

COMMENT ON COLUMN report_case.escalated IS
    'Whether it stays in the platform''s queue whatever its subject''s rank: it was escalated, or has been about an owner.';
