-- Each index that the planner could mistake for another gets indexed_by, so its statistics need no correction.
ALTER TABLE member ALTER workspace_id RESET (n_distinct);
ALTER TABLE member_history ALTER workspace_id RESET (n_distinct);
ALTER TABLE former_member ALTER workspace_id RESET (n_distinct);
ALTER TABLE channel_member ALTER workspace_id RESET (n_distinct), ALTER channel_id RESET (n_distinct);

DROP INDEX member_page, member_by_role, member_by_invite, member_owners;
CREATE INDEX member_page ON member (workspace_id, id) WHERE indexed_by(workspace_id);
CREATE INDEX member_by_role ON member (workspace_id, role, id) WHERE indexed_by((workspace_id, role));
CREATE INDEX member_by_invite ON member (workspace_id, invite_id, id)
    WHERE indexed_by((workspace_id, invite_id)) AND invite_id IS NOT NULL;
CREATE INDEX member_owners ON member (user_id, workspace_id) WHERE indexed_by((user_id, role)) AND role = 'OWNER';

DROP INDEX former_member_page, former_member_by_invite, former_member_by_user, audit_detail_by_user;
CREATE INDEX former_member_page ON former_member (workspace_id, id) WHERE indexed_by(workspace_id);
CREATE INDEX former_member_by_invite ON former_member (workspace_id, invite_id, id)
    WHERE indexed_by((workspace_id, invite_id)) AND invite_id IS NOT NULL;
CREATE INDEX former_member_by_user ON former_member (user_id, workspace_id) WHERE indexed_by(user_id);
CREATE INDEX audit_detail_by_user ON audit_detail (user_id) WHERE indexed_by(user_id);

DROP INDEX restriction_by_workspace, restriction_by_channel, restriction_hiding_in_scope, restriction_page;
CREATE INDEX restriction_by_workspace ON restriction (workspace_id) WHERE indexed_by(workspace_id);
CREATE INDEX restriction_by_channel ON restriction (scope_id) WHERE indexed_by(scope_id) AND scope = 'CHANNEL';
CREATE INDEX restriction_hiding_in_scope ON restriction (scope_id) INCLUDE (user_id, until)
    WHERE indexed_by((scope_id, hide_messages)) AND hide_messages;
CREATE INDEX restriction_page ON restriction (scope_id, kind, sanction_id) WHERE indexed_by((scope_id, kind));
-- Lists the channels of one workspace that a user is banned from.
CREATE INDEX restriction_in_channels ON restriction (workspace_id, user_id, scope_id)
    WHERE indexed_by((workspace_id, user_id)) AND scope = 'CHANNEL';

DROP INDEX channel_page, channel_defaults, channel_member_page, channel_member_by_user;
CREATE INDEX channel_page ON channel (workspace_id, id) WHERE indexed_by(workspace_id);
CREATE INDEX channel_defaults ON channel (workspace_id) WHERE indexed_by((workspace_id, is_default)) AND is_default;
CREATE INDEX channel_member_page ON channel_member (channel_id, id) WHERE indexed_by(channel_id);
-- The purge uses this index too.
CREATE INDEX channel_member_by_user ON channel_member (workspace_id, user_id) WHERE indexed_by(workspace_id);

DROP INDEX message_unread, message_mentioning, message_to_everyone, early_mark_by_reader, block_copy_by_blocker;
CREATE INDEX message_unread ON message (channel_id, position) INCLUDE (author_id) WHERE indexed_by(channel_id) AND NOT deleted;
CREATE INDEX message_mentioning ON message (channel_id, position)
    WHERE indexed_by((channel_id, mentions)) AND NOT deleted AND (mention_everyone OR mentions IS NOT NULL);
CREATE INDEX message_to_everyone ON message (channel_id, position) INCLUDE (author_id)
    WHERE indexed_by((channel_id, mention_everyone)) AND mention_everyone AND NOT deleted;
CREATE INDEX early_mark_by_reader ON early_mark (channel_id, user_id, created_at) WHERE indexed_by((channel_id, user_id));
CREATE INDEX block_copy_by_blocker ON block_copy (blocker_id) WHERE indexed_by(blocker_id);

-- Set while an erasure has yet to end some of the user's memberships. They grant nothing meanwhile.
ALTER TABLE profile ADD COLUMN leaving boolean NOT NULL DEFAULT false;
-- Set when the workspace's only member is erased. It counts as deleted until the erasure gets to it.
ALTER TABLE workspace ADD COLUMN abandoned boolean NOT NULL DEFAULT false;

-- Each old word is looked up by itself. Before version 17, PostgreSQL could read all of a place's words to match an array.
CREATE OR REPLACE FUNCTION index_search_keys() RETURNS trigger LANGUAGE plpgsql AS $$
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
        DELETE FROM search_word WHERE ctid = ANY (ARRAY (
            SELECT (SELECT ctid FROM search_word
                    WHERE workspace_id = place AND word = entry AND subject_id = subject AND former = (TG_TABLE_NAME = 'former_member'))
            FROM unnest(string_to_array(OLD.search_keys, E'\n')) AS entry));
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
