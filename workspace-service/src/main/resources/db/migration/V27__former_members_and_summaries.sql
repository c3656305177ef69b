-- Fills in what the rows of release 0.1.0 lack. Release 0.2.0 did that while it served, so any part may be done.
SET LOCAL client_min_messages = warning;

-- Only release 0.1.0 searched by these columns, or changed a name without its search keys.
DROP FUNCTION clear_search_keys CASCADE;
DROP INDEX IF EXISTS profile_unindexed, member_unindexed, workspace_unindexed, former_member_unindexed;
ALTER TABLE profile DROP name_key, DROP email_key;
ALTER TABLE member DROP override_key;

UPDATE workspace SET who_can_see_emails = 'EVERYONE' WHERE who_can_see_emails IS NULL;
ALTER TABLE workspace ALTER who_can_see_emails SET NOT NULL;

-- Of a membership that a ban did not end, release 0.1.0 kept only that there was one. The workspace's creation stands
-- in for its start. A ULID is ten characters of time and sixteen others, and hex digits are among them.
INSERT INTO former_member (workspace_id, user_id, id, role, invite_id, display_name_override, created_at, left_at,
                           display_name, email, picture)
SELECT h.workspace_id, h.user_id, coalesce(m.id, left(w.id, 10) || upper(left(md5(h.user_id), 16))),
       coalesce(m.role, h.demoted_to, 'MEMBER'), m.invite_id, m.display_name_override,
       coalesce(m.created_at, w.created_at), m.updated_at, p.display_name, p.email, p.picture
FROM member_history h
JOIN workspace w ON w.id = h.workspace_id
JOIN profile p ON p.user_id = h.user_id
LEFT JOIN member m ON m.workspace_id = h.workspace_id AND m.user_id = h.user_id
WHERE h.was_member AND (m.id IS NULL OR m.ban_id IS NOT NULL)
ON CONFLICT DO NOTHING;
DROP TABLE former_member_backfill;

-- Summarizes the messages that follow each channel's last summary, 128 to a summary.
INSERT INTO message_summary (channel_id, workspace_id, first_position, last_position, oldest_at, total, authors, counts)
SELECT channel_id, workspace_id, min(lowest), max(highest), min(oldest), sum(n), array_agg(author), array_agg(n)
FROM (
    SELECT channel_id, workspace_id, part, hashtextextended(author_id, 0) AS author, count(*) AS n,
           min(position) AS lowest, max(position) AS highest, min(created_at) AS oldest
    FROM (
        SELECT m.*, (row_number() OVER (PARTITION BY channel_id ORDER BY position) - 1) / 128 AS part
        FROM message m
        LEFT JOIN (SELECT channel_id, max(last_position) AS reached FROM message_summary GROUP BY 1) s USING (channel_id)
        WHERE NOT deleted AND position > coalesce(reached, 0)) numbered
    GROUP BY 1, 2, 3, 4) by_author
GROUP BY channel_id, workspace_id, part HAVING sum(n) = 128;
