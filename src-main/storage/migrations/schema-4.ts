/** Tools, setters, washes, runs that may not pause, and lots. */
export const SCHEMA_4 = `
  CREATE TABLE tools (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, typed TEXT NOT NULL, name TEXT NOT NULL, copies INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE setter_shifts (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, typed TEXT NOT NULL, days TEXT NOT NULL, "from" INTEGER,
    "to" INTEGER, count INTEGER NOT NULL
  ) STRICT;

  ALTER TABLE shop ADD COLUMN tool_kind TEXT NOT NULL DEFAULT 'null';
  ALTER TABLE downtime ADD COLUMN tool TEXT NOT NULL DEFAULT '';
  ALTER TABLE changeover_tables ADD COLUMN needs_setter TEXT NOT NULL DEFAULT 'true';

  ALTER TABLE machines ADD COLUMN no_pause TEXT NOT NULL DEFAULT 'false';
  ALTER TABLE machines ADD COLUMN wash_every INTEGER;
  ALTER TABLE machines ADD COLUMN wash_takes INTEGER;
  ALTER TABLE machines ADD COLUMN changeover_washes TEXT NOT NULL DEFAULT 'true';

  ALTER TABLE products ADD COLUMN lot_size REAL;
  ALTER TABLE products ADD COLUMN no_pause TEXT NOT NULL DEFAULT 'false';
  ALTER TABLE orders ADD COLUMN lot_size REAL;
  ALTER TABLE orders ADD COLUMN no_pause TEXT NOT NULL DEFAULT 'false';
  ALTER TABLE orders ADD COLUMN lots TEXT NOT NULL DEFAULT '[]';

  ALTER TABLE plans ADD COLUMN handover TEXT NOT NULL DEFAULT '{}';
  ALTER TABLE plans ADD COLUMN washes TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE work_entries ADD COLUMN tool_copy INTEGER;
  ALTER TABLE work_entries ADD COLUMN setter INTEGER;
`
