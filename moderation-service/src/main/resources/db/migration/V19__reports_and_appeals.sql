-- The reports about one user in one workspace, from the first until a moderator resolves them.
CREATE TABLE report_case (
    id            text COLLATE "C" PRIMARY KEY,
    workspace_id  text COLLATE "C" NOT NULL,
    user_id       text COLLATE "C" NOT NULL,
    status        text NOT NULL,
    -- The lowest rank that may see the case, by its subject's rank when last seen. It only chooses the queue.
    reviewer_rank text NOT NULL,
    escalated     boolean NOT NULL,
    report_count  bigint NOT NULL,
    -- Separated by commas.
    categories    text NOT NULL,
    claimed_by    text COLLATE "C",
    claimed_until timestamptz,
    created_at    timestamptz NOT NULL,
    updated_at    timestamptz NOT NULL,
    action        text,
    resolved_by   text COLLATE "C",
    resolved_at   timestamptz
);
CREATE UNIQUE INDEX case_unresolved ON report_case (user_id, workspace_id) WHERE action IS NULL;
CREATE INDEX case_queue ON report_case (workspace_id, status, reviewer_rank, id);
CREATE INDEX case_platform_queue ON report_case (status, id) WHERE escalated OR reviewer_rank = 'PLATFORM_ADMIN';
CREATE INDEX case_oldest ON report_case (created_at) WHERE resolved_at IS NULL;

-- A report's status is its case's, so resolving a case changes no row here.
CREATE TABLE report (
    id              text COLLATE "C" PRIMARY KEY,
    workspace_id    text COLLATE "C" NOT NULL,
    case_id         text COLLATE "C" NOT NULL,
    user_id         text COLLATE "C" NOT NULL,
    -- Null for the report of a chat server's filter.
    reporter_id     text COLLATE "C",
    category        text NOT NULL,
    comment         text,
    channel_id      text COLLATE "C",
    message_id      text COLLATE "C",
    evidence        text,
    evidence_source text NOT NULL,
    -- The reporter and the message, hashed. A second report with the same fingerprint is a repeat.
    fingerprint     text COLLATE "C" NOT NULL,
    -- Whether it counts towards its reporter's limit. A resolved case's reports are cleared when that limit is reached.
    counted         boolean NOT NULL,
    created_at      timestamptz NOT NULL
);
CREATE INDEX report_by_case ON report (case_id, id) INCLUDE (reporter_id);
CREATE UNIQUE INDEX report_once ON report (fingerprint);
CREATE INDEX report_counted ON report (workspace_id, reporter_id, counted);
-- The condition is always true, and keeps the count of open reports off this index.
CREATE INDEX report_by_reporter ON report (reporter_id, id) WHERE category <> '';

CREATE TABLE warning (
    id           text COLLATE "C" PRIMARY KEY,
    workspace_id text COLLATE "C" NOT NULL,
    user_id      text COLLATE "C" NOT NULL,
    created_by   text COLLATE "C" NOT NULL,
    reason       text,
    statement    text,
    category     text,
    automated    boolean NOT NULL,
    created_at   timestamptz NOT NULL,
    expires_at   timestamptz NOT NULL,
    removed_at   timestamptz
);
CREATE INDEX warning_page ON warning (workspace_id, user_id, id);
-- The condition is always true, and keeps one workspace's list off this index.
CREATE INDEX warning_by_user ON warning (user_id, id) WHERE created_by <> '';

CREATE TABLE note (
    id           text COLLATE "C" PRIMARY KEY,
    workspace_id text COLLATE "C" NOT NULL,
    user_id      text COLLATE "C" NOT NULL,
    created_by   text COLLATE "C" NOT NULL,
    text         text NOT NULL,
    created_at   timestamptz NOT NULL
);
CREATE INDEX note_page ON note (workspace_id, user_id, id);

CREATE TABLE appeal (
    id            text COLLATE "C" PRIMARY KEY,
    -- The id of a sanction or of a warning, as kind says.
    sanction_id   text COLLATE "C" NOT NULL UNIQUE,
    kind          text NOT NULL,
    -- Null for a platform ban.
    workspace_id  text COLLATE "C",
    channel_id    text COLLATE "C",
    user_id       text COLLATE "C" NOT NULL,
    imposed_by    text COLLATE "C" NOT NULL,
    -- The lowest rank that could decide it when it was made. It chooses the platform's queue and the events' audience.
    reviewer_rank text NOT NULL,
    -- Null if a restore lost it.
    text          text,
    status        text NOT NULL,
    statement     text,
    created_at    timestamptz NOT NULL,
    decided_by    text COLLATE "C",
    decided_at    timestamptz
);
CREATE INDEX appeal_queue ON appeal (workspace_id, status, id);
CREATE INDEX appeal_channel_queue ON appeal (channel_id, status, id) WHERE channel_id IS NOT NULL;
CREATE INDEX appeal_platform_queue ON appeal (status, id) WHERE reviewer_rank = 'PLATFORM_ADMIN';
CREATE INDEX appeal_oldest ON appeal (created_at) WHERE decided_at IS NULL;
