export const SCHEMA_1 = `
  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  CREATE TABLE shop (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, time_zone TEXT NOT NULL, combine TEXT NOT NULL
  ) STRICT;

  CREATE TABLE machines (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, name TEXT NOT NULL, speed REAL NOT NULL,
    last_family TEXT NOT NULL, last_attributes TEXT NOT NULL, available_from INTEGER, families TEXT NOT NULL,
    typed TEXT NOT NULL
  ) STRICT;

  CREATE TABLE products (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, code TEXT NOT NULL, family TEXT NOT NULL, rate REAL,
    attributes TEXT NOT NULL, typed TEXT NOT NULL
  ) STRICT;

  CREATE TABLE shifts (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, days TEXT NOT NULL, "from" INTEGER, "to" INTEGER,
    machine TEXT NOT NULL, kind TEXT NOT NULL, typed TEXT NOT NULL
  ) STRICT;

  CREATE TABLE downtime (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, "from" INTEGER, "to" INTEGER, machine TEXT NOT NULL,
    reason TEXT NOT NULL, typed TEXT NOT NULL
  ) STRICT;

  CREATE TABLE changeover_tables (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, basis TEXT NOT NULL, attribute TEXT NOT NULL,
    machine TEXT NOT NULL, mode TEXT NOT NULL, fallback INTEGER
  ) STRICT;

  CREATE TABLE changeover_rows (
    table_key TEXT NOT NULL REFERENCES changeover_tables (key) ON DELETE CASCADE, position INTEGER NOT NULL,
    label TEXT NOT NULL, startup TEXT NOT NULL, cells TEXT NOT NULL, PRIMARY KEY (table_key, position)
  ) STRICT;

  CREATE TABLE plans (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, name TEXT NOT NULL, start INTEGER NOT NULL,
    objective TEXT NOT NULL, follows TEXT, released TEXT
  ) STRICT;

  CREATE TABLE orders (
    plan_key TEXT NOT NULL REFERENCES plans (key) ON DELETE CASCADE, key TEXT NOT NULL, position INTEGER NOT NULL,
    id TEXT NOT NULL, product TEXT NOT NULL, family TEXT NOT NULL, attributes TEXT NOT NULL, duration INTEGER,
    quantity REAL, rate REAL, done REAL, percent_done REAL, due INTEGER, "release" INTEGER, priority REAL,
    machines TEXT NOT NULL, pinned_machine TEXT NOT NULL, pinned_start INTEGER, status TEXT NOT NULL,
    customer TEXT NOT NULL, notes TEXT NOT NULL, typed TEXT NOT NULL, PRIMARY KEY (plan_key, key)
  ) STRICT;

  CREATE TABLE schedule_inputs (key TEXT PRIMARY KEY, input TEXT NOT NULL) STRICT;

  CREATE TABLE schedules (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, plan_key TEXT NOT NULL, name TEXT NOT NULL,
    created_at INTEGER NOT NULL, input_key TEXT NOT NULL REFERENCES schedule_inputs (key), fingerprint TEXT NOT NULL,
    method TEXT NOT NULL, settings TEXT NOT NULL, sequences TEXT NOT NULL, edited TEXT NOT NULL, based_on TEXT,
    lower_bound REAL NOT NULL, proven_optimal TEXT NOT NULL, seconds REAL NOT NULL, cancelled TEXT NOT NULL,
    trace TEXT NOT NULL
  ) STRICT;
  `
