-- Every new column may be null, so no table is rewritten. Background jobs fill in what existing rows lack.

-- Left by builds between the two releases. restriction_hiding_in_scope replaces it.
DROP INDEX IF EXISTS restriction_hiding;

ALTER TABLE workspace
    -- Null means everyone.
    ADD COLUMN who_can_see_emails       text,
    -- All three are null without a join limit.
    ADD COLUMN join_limit_count         bigint,
    ADD COLUMN join_limit_seconds       bigint,
    ADD COLUMN join_limit_pause_seconds bigint,
    ADD COLUMN invites_paused_until     timestamptz,
    ADD COLUMN search_keys              text COLLATE "C";
ALTER TABLE profile ADD COLUMN search_keys text COLLATE "C";
ALTER TABLE member ADD COLUMN search_keys text COLLATE "C";

-- A user's last membership that ended, with the name and address that they had then. It counts only while they are no member.
CREATE TABLE former_member (
    workspace_id          text COLLATE "C" NOT NULL,
    user_id               text COLLATE "C" NOT NULL,
    id                    text COLLATE "C" NOT NULL,
    role                  text NOT NULL,
    invite_id             text,
    display_name_override text,
    created_at            timestamptz NOT NULL,
    -- Null for someone who left under the first release.
    left_at               timestamptz,
    display_name          text NOT NULL,
    email                 text,
    picture               text,
    search_keys           text COLLATE "C",
    PRIMARY KEY (workspace_id, user_id)
);
ALTER TABLE former_member ALTER workspace_id SET (n_distinct = 10);
-- The conditions keep a query about one user off these two indexes.
CREATE INDEX former_member_page ON former_member (workspace_id, id) WHERE id <> '';
CREATE INDEX former_member_by_invite ON former_member (workspace_id, invite_id, id) WHERE invite_id <> '';
CREATE INDEX former_member_unindexed ON former_member (id) WHERE search_keys IS NULL;

-- How far member_history has been searched for people who left under the first release. The row is deleted at the end.
CREATE TABLE former_member_backfill (last_workspace text COLLATE "C" NOT NULL, last_user text COLLATE "C" NOT NULL);
INSERT INTO former_member_backfill VALUES ('', '');

-- Reasons and nicknames for the audit log, which must not go on the topic gatehouse.workspaces.
CREATE TABLE audit_detail (
    id           text COLLATE "C" PRIMARY KEY,
    workspace_id text COLLATE "C" NOT NULL,
    user_id      text COLLATE "C" NOT NULL,
    note         text,
    old_nickname text,
    new_nickname text
);
CREATE INDEX audit_detail_by_workspace ON audit_detail (workspace_id);

-- Invites that have been undone. They refuse accepts that were already under way when they were revoked.
CREATE TABLE closed_invite (
    workspace_id text COLLATE "C" NOT NULL,
    invite_id    text COLLATE "C" NOT NULL,
    PRIMARY KEY (workspace_id, invite_id)
);

-- The joins that count towards a join limit.
CREATE TABLE recent_join (
    workspace_id text COLLATE "C" NOT NULL,
    joined_at    timestamptz NOT NULL,
    joins        bigint NOT NULL
);
CREATE INDEX recent_join_by_time ON recent_join (workspace_id, joined_at);

-- One row for each entry of the four search_keys columns, so that a prefix is found by a range scan. Triggers keep it.
CREATE TABLE search_word (
    -- A workspace's id for its nicknames and former members, '' for profiles, and '#' for workspaces' names.
    workspace_id text COLLATE "C" NOT NULL,
    word         text COLLATE "C" NOT NULL,
    -- A user's or a workspace's id.
    subject_id   text COLLATE "C" NOT NULL,
    former       boolean NOT NULL,
    PRIMARY KEY (workspace_id, word, subject_id, former)
);

CREATE FUNCTION index_search_keys() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    changed record := CASE TG_OP WHEN 'DELETE' THEN OLD ELSE NEW END;
    place   text;
    subject text;
BEGIN
    IF TG_TABLE_NAME = 'workspace' THEN
        place := '#';
        subject := changed.id;
    ELSIF TG_TABLE_NAME = 'profile' THEN
        place := '';
        subject := changed.user_id;
    ELSE
        place := changed.workspace_id;
        subject := changed.user_id;
    END IF;
    IF OLD.search_keys IS NOT NULL THEN
        DELETE FROM search_word
        WHERE workspace_id = place AND word = ANY (string_to_array(OLD.search_keys, E'\n')) AND subject_id = subject
          AND former = (TG_TABLE_NAME = 'former_member');
    END IF;
    IF NEW.search_keys IS NOT NULL THEN
        INSERT INTO search_word
        SELECT place, entry, subject, TG_TABLE_NAME = 'former_member' FROM unnest(string_to_array(NEW.search_keys, E'\n')) AS entry
        WHERE entry <> '' AND NOT starts_with(entry, E'\r')
        ON CONFLICT DO NOTHING;
    END IF;
    RETURN NULL;
END
$$;

DO $$
DECLARE
    indexed text;
BEGIN
    FOREACH indexed IN ARRAY ARRAY ['workspace', 'profile', 'member', 'former_member'] LOOP
        EXECUTE format('CREATE TRIGGER index_new_keys AFTER INSERT ON %I FOR EACH ROW
                        WHEN (NEW.search_keys IS NOT NULL) EXECUTE FUNCTION index_search_keys()', indexed);
        EXECUTE format('CREATE TRIGGER index_changed_keys AFTER UPDATE ON %I FOR EACH ROW
                        WHEN (NEW.search_keys IS DISTINCT FROM OLD.search_keys) EXECUTE FUNCTION index_search_keys()', indexed);
        EXECUTE format('CREATE TRIGGER drop_keys AFTER DELETE ON %I FOR EACH ROW
                        WHEN (OLD.search_keys IS NOT NULL) EXECUTE FUNCTION index_search_keys()', indexed);
    END LOOP;
END
$$;

-- The first release changes names without their keys. Clearing the keys makes the background job build them again.
CREATE FUNCTION clear_search_keys() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.search_keys := NULL;
    RETURN NEW;
END
$$;
CREATE TRIGGER clear_stale_keys BEFORE UPDATE ON workspace FOR EACH ROW
    WHEN (NEW.name <> OLD.name AND NEW.search_keys = OLD.search_keys) EXECUTE FUNCTION clear_search_keys();
CREATE TRIGGER clear_stale_keys BEFORE UPDATE ON profile FOR EACH ROW
    WHEN ((NEW.display_name, NEW.email) IS DISTINCT FROM (OLD.display_name, OLD.email) AND NEW.search_keys = OLD.search_keys)
    EXECUTE FUNCTION clear_search_keys();
CREATE TRIGGER clear_stale_keys BEFORE UPDATE ON member FOR EACH ROW
    WHEN (NEW.display_name_override IS DISTINCT FROM OLD.display_name_override AND NEW.search_keys = OLD.search_keys)
    EXECUTE FUNCTION clear_search_keys();
