import { writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Puts a shell script in `folder` that records its arguments, one a line, and exits. Gives the record's path. */
export function fakeProgram(folder: string, name: string, exitCode = 0) {
  const record = join(folder, `${name}.arguments`)
  writeFileSync(join(folder, name), `#!/bin/sh\nprintf '%s\\n' "$@" > '${record}'\nexit ${exitCode}\n`, { mode: 0o755 })
  return record
}
