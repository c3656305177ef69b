DROP TABLE older_release;

ALTER TABLE command_horizon RENAME TO command_watermark;
ALTER INDEX command_horizon_pkey RENAME TO command_watermark_pkey;

-- Every outcome has these two lists.
UPDATE command_outcome SET outcome = ('{"strangers": [], "restored": []}' || jsonb_strip_nulls(outcome::jsonb))::text;
