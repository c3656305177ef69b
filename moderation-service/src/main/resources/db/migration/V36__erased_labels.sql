-- Earlier erasures left the labels of the invites that their users had made.
SET LOCAL gatehouse.erasing = 'on';
UPDATE audit_entry a SET metadata = (metadata::jsonb - 'label')::text
WHERE target_type = 'INVITE' AND strpos(metadata, '"label":') > 0
  AND created_at < (SELECT coalesce(until, 'infinity') FROM erased_user WHERE user_id = a.metadata::jsonb ->> 'created_by');
RESET gatehouse.erasing;

-- Finds the entries with a label that a user wrote, for their erasure.
CREATE INDEX audit_by_label_author
    ON audit_entry (coalesce(metadata::jsonb ->> 'first_created_by', metadata::jsonb ->> 'created_by'))
    WHERE target_type = 'INVITE' AND strpos(metadata, '"label":') > 0;
