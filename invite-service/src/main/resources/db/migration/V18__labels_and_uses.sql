ALTER TABLE invite ADD COLUMN label text;

-- Who has used each invite, so that coming back by the same one counts no second use. Uses from before this table have no row.
CREATE TABLE invite_use (
    workspace_id text COLLATE "C" NOT NULL,
    invite_id    text COLLATE "C" NOT NULL,
    user_id      text COLLATE "C" NOT NULL,
    PRIMARY KEY (workspace_id, invite_id, user_id)
);
