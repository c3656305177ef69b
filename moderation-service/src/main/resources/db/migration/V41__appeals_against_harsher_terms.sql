-- When it was last lengthened, or made to hide messages.
ALTER TABLE sanction ADD COLUMN hardened_at timestamptz;

-- A sanction has another appeal if it was made harsher after one. Only the latest counts.
ALTER TABLE appeal DROP CONSTRAINT appeal_sanction_id_key;
CREATE INDEX appeal_by_sanction ON appeal (sanction_id, created_at);

-- The log has each earlier change. Only those that followed an appeal matter.
UPDATE sanction SET hardened_at = changed.latest
FROM (
    SELECT a.sanction_id, max(e.created_at) AS latest
    FROM appeal a,
         LATERAL (SELECT created_at, metadata::json AS terms FROM audit_entry
                  WHERE workspace_id = a.workspace_id AND target_id = a.user_id AND action IN ('UPDATE_BAN', 'UPDATE_TIMEOUT')
                    AND created_at > a.created_at OFFSET 0) e
    WHERE terms ->> 'sanction_id' = a.sanction_id
      AND (coalesce(terms #>> '{new,expires_at}', 'infinity')::timestamptz > coalesce(terms #>> '{old,expires_at}', 'infinity')::timestamptz
           OR (terms #>> '{new,hide_messages}')::boolean > (terms #>> '{old,hide_messages}')::boolean)
    GROUP BY a.sanction_id) changed
WHERE id = changed.sanction_id;
