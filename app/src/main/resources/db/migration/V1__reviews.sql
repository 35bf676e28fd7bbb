CREATE TABLE project (
    id      INTEGER PRIMARY KEY,
    name    TEXT NOT NULL,
    created TEXT NOT NULL
);

CREATE TABLE submission (
    id        INTEGER PRIMARY KEY,
    project   INTEGER NOT NULL REFERENCES project,
    number    INTEGER NOT NULL,
    file_name TEXT NOT NULL,
    stage     TEXT NOT NULL,
    created   TEXT NOT NULL,
    state     TEXT NOT NULL DEFAULT 'QUEUED',
    rules     TEXT NOT NULL DEFAULT '',
    problems  TEXT NOT NULL DEFAULT '[]',
    content   BLOB NOT NULL,
    report    BLOB,
    UNIQUE (project, number)
);

CREATE TABLE decision (
    id          INTEGER PRIMARY KEY,
    project     INTEGER NOT NULL,
    submission  INTEGER NOT NULL,
    finding     TEXT NOT NULL,
    kind        TEXT NOT NULL,
    text        TEXT NOT NULL,
    author      TEXT NOT NULL,
    at          TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    FOREIGN KEY (project, submission) REFERENCES submission (project, number)
);

CREATE INDEX decision_by_project ON decision (project);

CREATE TRIGGER decision_is_never_changed BEFORE UPDATE ON decision
BEGIN
    SELECT RAISE(ABORT, 'The log is only appended to');
END;

CREATE TRIGGER decision_is_never_removed BEFORE DELETE ON decision
BEGIN
    SELECT RAISE(ABORT, 'The log is only appended to');
END;
