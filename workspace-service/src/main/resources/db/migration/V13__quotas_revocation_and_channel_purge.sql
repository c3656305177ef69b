-- Every new column may be null, so no table is rewritten, and the previous release's pods go on as before.

-- Sanctions of people who were never members, less those that were lifted. Null until it is first counted.
ALTER TABLE workspace ADD COLUMN non_member_sanctions bigint;

-- Tokens issued up to this time carry no platform role.
ALTER TABLE profile ADD COLUMN roles_revoked_at timestamptz;

-- Deleted channels whose members and bans have yet to be dropped.
CREATE TABLE channel_deletion (
    channel_id   text COLLATE "C" PRIMARY KEY,
    workspace_id text COLLATE "C" NOT NULL,
    external_id  text COLLATE "C",
    -- JSON: the data of the channel.deleted event that follows the last batch.
    event        text NOT NULL,
    -- Channels take turns, in this order.
    due_at       timestamptz NOT NULL
);

-- When a pod of each older format was last seen.
CREATE TABLE older_release (
    format  bigint PRIMARY KEY,
    seen_at timestamptz NOT NULL
);
