/** Rates by machine, changeover rules, shifts by date, holds and ranks. */
export const SCHEMA_5 = `
  CREATE TABLE machine_rates (
    key TEXT PRIMARY KEY, position INTEGER NOT NULL, typed TEXT NOT NULL, name TEXT NOT NULL, rates TEXT NOT NULL
  ) STRICT;

  ALTER TABLE shop ADD COLUMN priority_means TEXT;
  ALTER TABLE changeover_tables ADD COLUMN rules TEXT NOT NULL
    DEFAULT '{"to":[],"from":[],"perUnit":null,"scale":[],"up":null,"down":null}';

  ALTER TABLE machines ADD COLUMN rate REAL;
  ALTER TABLE machines ADD COLUMN own_shifts_only TEXT NOT NULL DEFAULT 'false';
  ALTER TABLE shifts ADD COLUMN date INTEGER;
  ALTER TABLE setter_shifts ADD COLUMN date INTEGER;

  ALTER TABLE products ADD COLUMN description TEXT NOT NULL DEFAULT '';
  ALTER TABLE products ADD COLUMN machines TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE products ADD COLUMN cycle_time REAL;
  ALTER TABLE products ADD COLUMN cavities INTEGER;

  ALTER TABLE orders ADD COLUMN on_hold TEXT NOT NULL DEFAULT 'false';
  ALTER TABLE orders ADD COLUMN hold_status TEXT NOT NULL DEFAULT '';
`
