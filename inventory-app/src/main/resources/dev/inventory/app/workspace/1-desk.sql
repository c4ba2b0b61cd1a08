-- Tables are STRICT, so that a code such as 007 or 1e5 stays text. Lists and records are JSON.

-- The one row of current state. revision counts every change that a plan depends on.
CREATE TABLE desk (
  setup TEXT NOT NULL,
  revision INTEGER NOT NULL
) STRICT;

INSERT INTO desk VALUES ('{"version":0,"files":[],"settings":{}}', 0);

-- A run exists once it has a row here. Its items are written first, and those of a run that was killed are removed.
CREATE TABLE run (
  id INTEGER PRIMARY KEY,
  round INTEGER NOT NULL,
  made TEXT NOT NULL,
  basis TEXT NOT NULL,
  totals TEXT NOT NULL,
  setup TEXT NOT NULL,
  adjustments TEXT NOT NULL,
  revision INTEGER NOT NULL,
  diagnostics TEXT NOT NULL,
  report TEXT NOT NULL
) STRICT;

-- What is searched, sorted and edited. It is kept narrow, since each of those scans a run's rows.
CREATE TABLE item (
  run INTEGER NOT NULL,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  words TEXT NOT NULL,
  supplier TEXT NOT NULL,
  transfer INTEGER NOT NULL,
  urgency INTEGER NOT NULL,
  weight REAL NOT NULL,
  suggested REAL,
  edited REAL,
  ordered REAL NOT NULL DEFAULT 0,
  unit_cost REAL,
  minimum REAL NOT NULL,
  version INTEGER NOT NULL DEFAULT 0,
  status TEXT NOT NULL,
  action TEXT NOT NULL,
  runs_out TEXT,
  excess REAL NOT NULL,
  adjusted INTEGER NOT NULL,
  available REAL,
  on_order REAL,
  mean_demand REAL,
  reorder_point REAL,
  order_up_to REAL,
  note TEXT NOT NULL DEFAULT '',
  quantity REAL AS (coalesce(edited, iif(ordered > 0, 0, suggested))),
  value REAL AS (quantity * unit_cost),
  PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;

CREATE INDEX item_by_name ON item (run, name);

-- The rest of an item, which is read a page at a time. cells is its row of the plan.
CREATE TABLE item_plan (
  run INTEGER NOT NULL,
  position INTEGER NOT NULL,
  key TEXT NOT NULL,
  description TEXT NOT NULL,
  warning TEXT NOT NULL,
  lead_time REAL,
  fill_rate REAL,
  pack_size REAL,
  min_order REAL,
  arrives TEXT,
  outlook TEXT NOT NULL,
  cells TEXT NOT NULL,
  PRIMARY KEY (run, position)
) STRICT;

-- The charts and reasons, gzipped. Only the latest run has them.
CREATE TABLE item_detail (
  run INTEGER NOT NULL,
  position INTEGER NOT NULL,
  json BLOB NOT NULL,
  PRIMARY KEY (run, position)
) STRICT;

-- How a run fared, by the sales that a later run read.
CREATE TABLE outcome (
  run INTEGER PRIMARY KEY REFERENCES run,
  scored_by INTEGER NOT NULL REFERENCES run,
  score TEXT NOT NULL
) STRICT;

CREATE TABLE item_outcome (
  scored_by INTEGER NOT NULL,
  key TEXT NOT NULL,
  description TEXT NOT NULL,
  weight REAL NOT NULL,
  periods INTEGER NOT NULL,
  forecast REAL NOT NULL,
  actual REAL NOT NULL,
  promised REAL NOT NULL,
  demand REAL NOT NULL,
  served REAL
) STRICT;

CREATE INDEX item_outcome_by_run ON item_outcome (scored_by);

CREATE TABLE adjustment (
  id INTEGER PRIMARY KEY,
  key TEXT NOT NULL,
  kind TEXT NOT NULL,
  start TEXT,
  end TEXT,
  amount REAL,
  note TEXT NOT NULL,
  made TEXT NOT NULL,
  undone TEXT
) STRICT;

CREATE TABLE purchase_order (
  id INTEGER PRIMARY KEY,
  run INTEGER NOT NULL REFERENCES run,
  reference TEXT NOT NULL UNIQUE,
  supplier TEXT NOT NULL,
  transfer INTEGER NOT NULL,
  approved TEXT NOT NULL,
  ending TEXT CHECK (ending IN ('closed', 'cancelled')),
  ended_after INTEGER REFERENCES run,
  version INTEGER NOT NULL DEFAULT 0
) STRICT;

-- known is what the files have had on order for the item since the approval, and so is not this line.
CREATE TABLE order_line (
  order_id INTEGER NOT NULL REFERENCES purchase_order,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  key TEXT NOT NULL,
  description TEXT NOT NULL,
  quantity REAL NOT NULL CHECK (quantity > 0),
  edited REAL,
  note TEXT NOT NULL,
  unit_cost REAL,
  pack_size REAL,
  arrives TEXT NOT NULL,
  known TEXT NOT NULL,
  shown_as TEXT,
  shown_in INTEGER REFERENCES run,
  PRIMARY KEY (order_id, position)
) STRICT;
