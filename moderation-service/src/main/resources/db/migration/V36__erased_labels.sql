-- Earlier erasures left the labels of the invites that their users had made. A revocation may have logged such a label
-- again after the erasure, so the invite's earliest entry decides.
SET LOCAL gatehouse.erasing = 'on';
UPDATE audit_entry SET metadata = (metadata::jsonb - 'label')::text
WHERE target_type = 'INVITE' AND strpos(metadata, '"label":') > 0 AND target_id IN (
    SELECT target_id FROM audit_entry a
    WHERE target_type = 'INVITE' AND strpos(metadata, '"label":') > 0
      AND created_at < (SELECT coalesce(until, 'infinity') FROM erased_user WHERE user_id = a.metadata::jsonb ->> 'created_by'));
RESET gatehouse.erasing;
