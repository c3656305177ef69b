CREATE TABLE ban_import (
    id              text COLLATE "C" PRIMARY KEY,
    workspace_id    text COLLATE "C" NOT NULL,
    created_by      text COLLATE "C" NOT NULL,
    -- JSON: the author with the roles of their token, as which each batch is decided.
    actor           text NOT NULL,
    status          text NOT NULL,
    stop_reason     text,
    format          text NOT NULL,
    charset         text,
    row_count       bigint NOT NULL,
    banned          bigint NOT NULL,
    matched_members bigint NOT NULL,
    -- JSON: the counts of the skipped rows, and the first problems.
    skipped         text NOT NULL,
    -- The rows up to this position are finished.
    position        bigint NOT NULL,
    -- Both are set while a batch is pending. The transaction that settles the command also moves the position.
    command_id      text COLLATE "C",
    batch_end       bigint,
    -- Running imports take turns, in this order.
    due_at          timestamptz NOT NULL,
    created_at      timestamptz NOT NULL,
    finished_at     timestamptz,
    undone_at       timestamptz
);
CREATE INDEX ban_import_page ON ban_import (workspace_id, id);
CREATE INDEX ban_import_running ON ban_import (due_at) WHERE finished_at IS NULL;
CREATE INDEX ban_import_by_command ON ban_import (command_id) WHERE command_id IS NOT NULL;

-- The rows that a running import has yet to ban.
CREATE TABLE ban_import_row (
    workspace_id text COLLATE "C" NOT NULL,
    import_id    text COLLATE "C" NOT NULL,
    position     bigint NOT NULL,
    line         bigint NOT NULL,
    user_id      text COLLATE "C" NOT NULL,
    reason       text,
    expires_at   timestamptz,
    PRIMARY KEY (workspace_id, import_id, position)
);
CREATE INDEX ban_import_row_by_user ON ban_import_row (user_id) WHERE reason IS NOT NULL;

-- Which import made each ban that has not ended. It is no column of sanction, for the same cause as sanction_explanation.
CREATE TABLE imported_ban (
    sanction_id text COLLATE "C" PRIMARY KEY REFERENCES sanction ON DELETE CASCADE,
    import_id   text COLLATE "C" NOT NULL
);
CREATE INDEX imported_ban_by_import ON imported_ban (import_id, sanction_id);
