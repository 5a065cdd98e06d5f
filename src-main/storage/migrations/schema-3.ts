/** The record of what was made, each plan's own starting state and releases, and where a schedule came from. */
export const SCHEMA_3 = `
  CREATE TABLE work_entries (
    plan_key TEXT NOT NULL REFERENCES plans (key) ON DELETE CASCADE, key TEXT NOT NULL, position INTEGER NOT NULL,
    order_key TEXT NOT NULL, machine_key TEXT NOT NULL, order_id TEXT NOT NULL, product TEXT NOT NULL,
    family TEXT NOT NULL, attributes TEXT NOT NULL, due INTEGER, setup_start INTEGER, start INTEGER, "end" INTEGER,
    setup_seconds INTEGER NOT NULL, run_seconds INTEGER NOT NULL, made REAL NOT NULL, out_of REAL,
    state TEXT NOT NULL, source TEXT NOT NULL, opening TEXT NOT NULL, PRIMARY KEY (plan_key, key)
  ) STRICT;

  ALTER TABLE schedules ADD COLUMN origin TEXT NOT NULL DEFAULT 'null';
  ALTER TABLE plans ADD COLUMN releases TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE plans ADD COLUMN machine_states TEXT NOT NULL DEFAULT '{}';
  ALTER TABLE plans ADD COLUMN setups_begun TEXT NOT NULL DEFAULT '{}';
  ALTER TABLE plans ADD COLUMN predates_record TEXT NOT NULL DEFAULT 'false';

  UPDATE plans SET predates_record = 'true', machine_states = (
    SELECT json_group_object(key, json_object('family', last_family, 'attributes', json(last_attributes)))
    FROM machines
  );

  -- When a schedule was released is not known, so it counts from when it was made.
  UPDATE plans SET releases = json_array(json_object('schedule', released, 'revision', revision, 'at', created_at))
  FROM (
    SELECT plans.key AS plan_key, created_at, row_number() OVER (ORDER BY plans.position) AS revision
    FROM plans JOIN schedules ON schedules.plan_key = plans.key AND schedules.key = plans.released
  ) AS numbered
  WHERE numbered.plan_key = plans.key;
`
