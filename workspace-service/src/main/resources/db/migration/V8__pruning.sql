-- Each sender has settled all its commands with an id below this. Their outcomes can go, and a late one is refused.
CREATE TABLE command_horizon (
    sender        text PRIMARY KEY,
    settled_below text COLLATE "C" NOT NULL
);
INSERT INTO command_horizon VALUES ('moderation-service', ''), ('invite-service', '');

-- A removed block stays for a while, so that a repeat of its creation changes nothing.
ALTER TABLE block_copy ADD COLUMN applied_at timestamptz NOT NULL DEFAULT now();
CREATE INDEX block_copy_removed ON block_copy (applied_at) WHERE NOT blocked;
