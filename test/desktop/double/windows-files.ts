import fs from 'node:fs'
import type { Machine } from './machine.ts'

const HELD_MS = 100

function refuse(code: string, path: fs.PathLike): never {
  throw Object.assign(new Error(`${code}: operation not permitted, '${path}'`), { code })
}

/** `node:fs` with the refusals that only Windows makes. */
export function windowsFiles({ driveRoot, hasScanner }: Machine) {
  const heldUntil = new Map<fs.PathLike, number>()
  return {
    ...fs,
    mkdirSync: (path: fs.PathLike, options: fs.MakeDirectoryOptions) =>
      path === driveRoot ? refuse('EPERM', path) : fs.mkdirSync(path, options),
    renameSync(from: fs.PathLike, to: fs.PathLike) {
      if (!heldUntil.has(from)) heldUntil.set(from, Date.now() + HELD_MS)
      if (hasScanner && Date.now() < heldUntil.get(from)!) refuse('EPERM', from)
      heldUntil.delete(from)
      fs.renameSync(from, to)
    },
  }
}
