-- What a sanction's target may be told. It is a table of its own, because new columns on sanction would break the
-- prepared statements of the previous release's pods. Its rows go when their sanction does.
CREATE TABLE sanction_explanation (
    sanction_id text COLLATE "C" PRIMARY KEY REFERENCES sanction ON DELETE CASCADE,
    statement   text,
    category    text,
    automated   boolean NOT NULL
);
