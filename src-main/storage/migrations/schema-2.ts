import { timetableOf } from '../../domain/schedule/stored-timeline.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import type { Connection } from '../connection.ts'
import { Archive } from '../frozen/archive.ts'
import { wholeInput } from '../frozen/input-format.ts'

const TABLES = `
  ALTER TABLE schedules RENAME TO old_schedules;
  ALTER TABLE schedule_inputs RENAME TO old_inputs;

  CREATE TABLE parts (key TEXT PRIMARY KEY, checksum INTEGER NOT NULL, content BLOB NOT NULL) STRICT;

  CREATE TABLE schedule_inputs (
    key TEXT PRIMARY KEY, outline_key TEXT NOT NULL REFERENCES parts (key), part_keys TEXT NOT NULL
  ) STRICT;

  CREATE TABLE schedules (
    plan_key TEXT NOT NULL, key TEXT NOT NULL, position INTEGER NOT NULL, name TEXT NOT NULL,
    created_at INTEGER NOT NULL, input_key TEXT NOT NULL REFERENCES schedule_inputs (key),
    content_key TEXT NOT NULL REFERENCES parts (key), fingerprint TEXT NOT NULL, method TEXT NOT NULL,
    settings TEXT NOT NULL, edited TEXT NOT NULL, based_on TEXT, lower_bound REAL NOT NULL,
    proven_optimal TEXT NOT NULL, seconds REAL NOT NULL, cancelled TEXT NOT NULL, PRIMARY KEY (plan_key, key)
  ) STRICT;

  -- Without these, each row that is deleted would have the tables that refer to it read whole.
  CREATE INDEX schedules_by_input ON schedules (input_key);
  CREATE INDEX schedules_by_content ON schedules (content_key);
  CREATE INDEX inputs_by_outline ON schedule_inputs (outline_key);
`

const COPY_SCHEDULE = `
  INSERT INTO schedules
  SELECT plan_key, key, ?, name, created_at, input_key, ?, fingerprint, method, settings, edited, based_on,
    lower_bound, proven_optimal, seconds, cancelled
  FROM old_schedules WHERE key = ?`

/** Those of a deleted plan were kept only for an undo. */
const SCHEDULES = `
  SELECT key, input_key, row_number() OVER (PARTITION BY plan_key ORDER BY position) - 1
  FROM old_schedules WHERE plan_key IN (SELECT key FROM plans) ORDER BY input_key`

/**
 * Schema 1 kept a schedule's sequences and a whole copy of its input. Each is built once more here, and its operations
 * kept. The times that schema 1 gave are a fixture, which fails if a later rule would have this step build others.
 */
export function toSchema2(database: Connection): void {
  database.exec(TABLES)
  const archive = new Archive(database)
  const inputOf = database.prepare('SELECT input FROM old_inputs WHERE key = ?').pluck()
  const listsOf = database.prepare('SELECT sequences, trace FROM old_schedules WHERE key = ?').raw()
  const copy = database.prepare(COPY_SCHEDULE)

  let latest: { inputKey: string; workload: ReturnType<typeof resolveWorkload> } | undefined
  for (const [key, inputKey, position] of database.prepare(SCHEDULES).raw().all() as [string, string, number][]) {
    if (latest?.inputKey !== inputKey) {
      const input = wholeInput.parse(JSON.parse(inputOf.get(inputKey) as string))
      archive.writeInput(inputKey, input)
      latest = { inputKey, workload: resolveWorkload(input) }
    }
    const [sequences, trace] = (listsOf.get(key) as string[]).map((json) => JSON.parse(json))
    copy.run(position, archive.writeContent({ sequences, trace, ...timetableOf(latest.workload, sequences) }), key)
  }
  database.exec('DROP TABLE old_schedules; DROP TABLE old_inputs')
}
