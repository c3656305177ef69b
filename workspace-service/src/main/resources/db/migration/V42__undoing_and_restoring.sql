-- Every invite by which a user had a membership that has ended. former_member has only their last one.
CREATE TABLE former_invite_use (
    workspace_id text COLLATE "C" NOT NULL,
    invite_id    text COLLATE "C" NOT NULL,
    user_id      text COLLATE "C" NOT NULL,
    -- When they last joined by it.
    created_at   timestamptz NOT NULL,
    PRIMARY KEY (workspace_id, invite_id, user_id)
);
INSERT INTO former_invite_use SELECT workspace_id, invite_id, user_id, created_at FROM former_member WHERE invite_id IS NOT NULL;

CREATE FUNCTION keep_invite_use() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO former_invite_use VALUES (NEW.workspace_id, NEW.invite_id, NEW.user_id, NEW.created_at)
    ON CONFLICT (workspace_id, invite_id, user_id) DO UPDATE SET created_at = excluded.created_at;
    RETURN NULL;
END
$$;
CREATE TRIGGER keep_invite_use AFTER INSERT OR UPDATE OF invite_id ON former_member
    FOR EACH ROW WHEN (NEW.invite_id IS NOT NULL) EXECUTE FUNCTION keep_invite_use();

-- When an undo with bans of a given length began. Its later calls count that length from here too.
ALTER TABLE closed_invite ADD COLUMN bans_began_at timestamptz;

-- Whether this channel ban put its user out of the channel, so that a granted appeal puts them back.
ALTER TABLE restriction ADD COLUMN left_channel boolean NOT NULL DEFAULT false;
