-- How many sanctions of people who were never members have ended. The workspace's next such sanction subtracts these
-- rows from workspace.non_member_sanctions, and deletes them.
CREATE TABLE non_member_release (
    workspace_id text COLLATE "C" NOT NULL,
    sanctions    bigint NOT NULL
);
CREATE INDEX non_member_release_by_workspace ON non_member_release (workspace_id);

-- How many such sanctions a moderator has imposed in the present period, in all workspaces.
CREATE TABLE non_member_allowance (
    user_id   text COLLATE "C" PRIMARY KEY,
    used      bigint NOT NULL,
    renews_at timestamptz NOT NULL
);

-- Expired and replaced sanctions no longer count.
UPDATE workspace SET non_member_sanctions = 0;
ALTER TABLE workspace ALTER non_member_sanctions SET DEFAULT 0, ALTER non_member_sanctions SET NOT NULL;
UPDATE workspace w SET non_member_sanctions = strangers.sanctions
FROM (SELECT workspace_id, count(*) AS sanctions FROM restriction r
      WHERE scope = 'WORKSPACE'
          AND NOT EXISTS (SELECT FROM member_history h WHERE h.workspace_id = r.workspace_id AND h.user_id = r.user_id AND was_member)
          AND NOT EXISTS (SELECT FROM member m WHERE m.workspace_id = r.workspace_id AND m.user_id = r.user_id)
      GROUP BY workspace_id) strangers
WHERE w.id = strangers.workspace_id;
