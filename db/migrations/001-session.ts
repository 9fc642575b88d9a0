/** Format 1. docs/sessions.md describes each table. A released migration is never edited. */
export const SESSION_TABLES = `
CREATE TABLE session (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  title TEXT NOT NULL,
  revision INTEGER NOT NULL DEFAULT 0,
  history_cursor INTEGER NOT NULL DEFAULT 0,
  arrival INTEGER NOT NULL DEFAULT -1,
  phase TEXT NOT NULL DEFAULT 'account',
  settings TEXT NOT NULL,
  guarantee TEXT NOT NULL,
  analysis TEXT NOT NULL,
  edge_count INTEGER NOT NULL DEFAULT 0,
  lightest REAL NOT NULL DEFAULT 0,
  heaviest REAL NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE offline (vertex INTEGER PRIMARY KEY, label TEXT NOT NULL) STRICT;

CREATE TABLE arrivals (arrival INTEGER PRIMARY KEY, label TEXT NOT NULL) STRICT;

CREATE TABLE edges (
  arrival INTEGER NOT NULL,
  vertex INTEGER NOT NULL,
  weight REAL NOT NULL,
  PRIMARY KEY (arrival, vertex)
) STRICT, WITHOUT ROWID;

CREATE TABLE notes (
  arrival INTEGER NOT NULL,
  phase TEXT NOT NULL,
  text TEXT NOT NULL,
  PRIMARY KEY (arrival, phase)
) STRICT;

CREATE TABLE history (
  entry INTEGER PRIMARY KEY,
  label TEXT NOT NULL,
  undo TEXT NOT NULL,
  redo TEXT NOT NULL
) STRICT;

CREATE TABLE steps (
  arrival INTEGER PRIMARY KEY,
  beta REAL NOT NULL,
  dummy_share REAL NOT NULL,
  winner INTEGER NOT NULL,
  gain REAL NOT NULL,
  primal REAL NOT NULL,
  dual REAL NOT NULL,
  value REAL NOT NULL,
  optimum REAL NOT NULL,
  edges INTEGER NOT NULL,
  bands INTEGER NOT NULL,
  failed_edges INTEGER NOT NULL,
  failed_steps INTEGER NOT NULL,
  primal_gain REAL NOT NULL,
  alpha_below REAL NOT NULL,
  alpha_above REAL NOT NULL,
  beta_below REAL NOT NULL,
  beta_above REAL NOT NULL,
  exchange TEXT,
  darts BLOB NOT NULL,
  draws BLOB NOT NULL,
  offers BLOB NOT NULL
) STRICT;
CREATE INDEX steps_that_gain ON steps (winner, arrival) WHERE gain > 0;

CREATE TABLE levels (
  arrival INTEGER NOT NULL,
  vertex INTEGER NOT NULL,
  share REAL NOT NULL,
  bands BLOB NOT NULL,
  PRIMARY KEY (arrival, vertex)
) STRICT;
CREATE INDEX levels_by_vertex ON levels (vertex, arrival);

CREATE TABLE contenders (
  arrival INTEGER NOT NULL,
  slot INTEGER NOT NULL,
  vertex INTEGER NOT NULL,
  multiplicity INTEGER NOT NULL,
  counter INTEGER NOT NULL,
  entries BLOB NOT NULL,
  desired REAL,
  strength REAL,
  PRIMARY KEY (arrival, slot)
) STRICT, WITHOUT ROWID;
CREATE INDEX contenders_by_vertex ON contenders (vertex, arrival);

CREATE TABLE optimal_matching (arrival INTEGER PRIMARY KEY, vertex INTEGER NOT NULL) STRICT;

CREATE TABLE studies (kind TEXT PRIMARY KEY, result TEXT NOT NULL) STRICT;
`;
