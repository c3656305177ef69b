-- Finds those on an imported list who have won an appeal against a ban from the workspace.
CREATE INDEX appeal_won ON appeal ((workspace_id || user_id)) WHERE status || kind = 'GRANTEDBAN' AND channel_id IS NULL;
