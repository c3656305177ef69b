-- Who made an invite that has been adopted since, and so wrote its label.
ALTER TABLE invite ADD COLUMN first_created_by text COLLATE "C";

-- Earlier erasures left the labels that their users had written.
UPDATE invite i SET label = NULL
WHERE label IS NOT NULL
  AND created_at < (SELECT coalesce(until, 'infinity') FROM erased_user WHERE user_id = i.created_by);
