-- Who last changed the sanction's reason. Null while it is as it was imposed.
ALTER TABLE sanction ADD COLUMN reason_by text COLLATE "C";

UPDATE sanction SET reason_by = last_change.actor_id
FROM (SELECT DISTINCT ON (sanction_id) sanction_id, actor_id
      FROM audit_entry, jsonb_to_record(metadata::jsonb) AS change (sanction_id text, "old" jsonb, "new" jsonb)
      WHERE action IN ('UPDATE_BAN', 'UPDATE_TIMEOUT') AND target_type <> ''
        AND change."old" ->> 'reason' IS DISTINCT FROM change."new" ->> 'reason'
      ORDER BY sanction_id, id DESC) last_change
WHERE sanction.id = last_change.sanction_id;
