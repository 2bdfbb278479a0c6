/** "DRFT" in ASCII. */
export const APPLICATION_ID = 0x44524654;

/**
 * Entry i takes a project from format version i to i + 1. An entry that has been released never
 * changes. Large BLOBs have tables of their own, so that reading or updating a summary never
 * touches them.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE prepared (
    id   INTEGER PRIMARY KEY AUTOINCREMENT,
    data BLOB NOT NULL
  ) STRICT;

  CREATE TABLE datasets (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    name        TEXT NOT NULL,
    summary     TEXT NOT NULL,
    preparation BLOB NOT NULL,
    prepared_id INTEGER NOT NULL REFERENCES prepared,
    app_version TEXT NOT NULL,
    created     TEXT NOT NULL
  ) STRICT;

  CREATE TABLE dataset_annotations (
    dataset_id INTEGER PRIMARY KEY REFERENCES datasets ON DELETE CASCADE,
    data       BLOB NOT NULL
  ) STRICT;

  CREATE TABLE dataset_values (
    dataset_id INTEGER PRIMARY KEY REFERENCES datasets ON DELETE CASCADE,
    data       BLOB NOT NULL
  ) STRICT;

  CREATE TABLE runs (
    id             INTEGER PRIMARY KEY AUTOINCREMENT,
    dataset_id     INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    prepared_id    INTEGER NOT NULL REFERENCES prepared,
    name           TEXT NOT NULL,
    status         TEXT NOT NULL
                   CHECK (status IN ('queued', 'running', 'done', 'failed', 'cancelled')),
    error          TEXT,
    latent         INTEGER NOT NULL,
    converged      INTEGER,
    log_likelihood REAL,
    seconds        REAL,
    seed           INTEGER NOT NULL,
    app_version    TEXT NOT NULL,
    owner_host     TEXT NOT NULL,
    owner_pid      INTEGER NOT NULL,
    created        TEXT NOT NULL
  ) STRICT;

  CREATE TABLE run_parts (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    name   TEXT NOT NULL,
    data   BLOB NOT NULL,
    PRIMARY KEY (run_id, name)
  ) STRICT;

  CREATE TABLE trash (
    kind       TEXT NOT NULL CHECK (kind IN ('dataset', 'run')),
    id         INTEGER NOT NULL,
    owner_host TEXT NOT NULL,
    owner_pid  INTEGER NOT NULL,
    PRIMARY KEY (kind, id)
  ) STRICT;

  CREATE TABLE views (
    key  TEXT PRIMARY KEY,
    json TEXT NOT NULL
  ) STRICT;
  `,
];
