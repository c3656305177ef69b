-- A statement is planned once for all workspaces. Told that the average one has two members, the planner would walk a
-- workspace to find a user. So it is told that all are large, which costs the small ones nothing.
ALTER TABLE member ALTER workspace_id SET (n_distinct = 10);
ALTER TABLE member_history ALTER workspace_id SET (n_distinct = 10);
ALTER TABLE channel_member ALTER workspace_id SET (n_distinct = 10), ALTER channel_id SET (n_distinct = 10);
ANALYZE member, member_history, channel_member;
