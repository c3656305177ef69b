-- A statement is planned once for all workspaces, so the planner is told that each has many sanctions. Otherwise it
-- would walk them to find a user's.
ALTER TABLE sanction ALTER scope_id SET (n_distinct = 10);
ANALYZE sanction;
