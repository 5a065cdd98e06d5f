import { randomBytes } from 'node:crypto'
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { FaultError, type FaultCode } from '../messages/fault.ts'

const FAULTS: Record<string, FaultCode> = {
  EBUSY: 'target-locked',
  ETXTBSY: 'target-locked',
  EACCES: 'target-read-only',
  EPERM: 'target-read-only',
  EROFS: 'target-read-only',
  ENOSPC: 'target-disk-full',
  EDQUOT: 'target-disk-full',
  ENOENT: 'target-no-folder',
  ENOTDIR: 'target-no-folder',
}

export type Content = Uint8Array | string | AsyncIterable<Uint8Array>

const RENAME_WAITS_MS = [50, 150, 400]

/** Writes the whole file or leaves what was there: the content goes to a neighbour, which then takes its name. */
export async function writeFileSafely(file: string, content: Content): Promise<void> {
  // Through a link, the file it points to is replaced and the link stays.
  const target = await realpath(file).catch(() => file)
  const neighbour = join(dirname(target), `.changeover-${randomBytes(6).toString('hex')}.tmp`)
  try {
    await writeFile(neighbour, content, { flag: 'wx', mode: await replaceableMode(target), flush: true })
    await replace(neighbour, target)
  } catch (error) {
    await rm(neighbour, { force: true }).catch(() => {})
    if (error instanceof FaultError) throw new FaultError(error.fault.code, { file })
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new FaultError(FAULTS[code] ?? 'target-not-written', { file, detail: code || message })
  }
}

/** The permissions of the file to be replaced, if there is one. A rename would ignore that it is read-only. */
async function replaceableMode(target: string): Promise<number | undefined> {
  const stats = await stat(target).catch(() => null)
  if (!stats) return undefined
  if (!stats.isFile()) throw new FaultError('target-not-a-file')
  if ((stats.mode & 0o222) === 0) throw new FaultError('target-read-only')
  // Fails if the file is another user's or, on Windows, open in Excel.
  await (await open(target, 'r+')).close()
  return stats.mode
}

/** Windows refuses while any program has either file open, which a virus scanner does for a moment. */
async function replace(neighbour: string, target: string): Promise<void> {
  for (const wait of RENAME_WAITS_MS) {
    try {
      return await rename(neighbour, target)
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error
      await sleep(wait)
    }
  }
  throw new FaultError('target-locked')
}
