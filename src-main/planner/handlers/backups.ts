import { createReadStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { gunzipSync } from 'node:zlib'
import { z } from 'zod'
import { LIMITS, MEGABYTE } from '../../domain/limits.ts'
import { FaultError, faultOf } from '../../messages/fault.ts'
import { pendingLoss, settleLoss } from '../../storage/backups/loss.ts'
import { codeOf } from '../../storage/storage-fault.ts'
import type { FileContent } from '../bridge.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { restore, streamed } from '../restore.ts'
import { fileContent, nothing } from '../schemas.ts'

const chosenBackup = z.object({ backup: z.string().max(200) })

export const backupHandlers = (context: Context) => {
  const { dataFile } = context
  const { backups } = dataFile

  return {
    'backups/list': handler(nothing, async () => {
      await dataFile.backedUp()
      return { folder: backups.folder, backups: backups.list().map((backup) => backups.details(backup)) }
    }),

    /** What the user must hear of: data that could not be opened, and an automatic backup that failed. */
    'backups/status': handler(nothing, async () => {
      await dataFile.backedUp()
      const loss = pendingLoss(backups)
      const offered = loss && backups.list().find(({ id }) => id === loss.backup)
      return {
        loss: loss && { setAsideAs: loss.setAsideAs, backup: offered ? backups.details(offered) : null },
        failure: dataFile.automatic.error ? faultOf(dataFile.automatic.error) : null,
      }
    }),

    'backups/dismiss-loss': handler(nothing, () => settleLoss(backups)),

    'backups/remove': handler(chosenBackup, ({ backup }) => dataFile.removeBackup(backup)),

    'backups/restore': handler(chosenBackup, ({ backup }) =>
      restore(context, backup, () => streamed(backup, () => createReadStream(backups.fileOf(backup)))),
    ),

    /** These two pass the whole file through memory. The window has its host stream it instead. */
    'backups/copy': handler(nothing, () => dataFile.withCopy(async (file) => new Uint8Array(await readFile(file)))),

    /** The bytes may be gzipped. */
    'backups/restore-file': handler(fileContent, (file) => restore(context, file.name, () => unzipped(file))),
  }
}

function unzipped({ name, bytes }: FileContent): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.unzippedBytes })
  } catch (error) {
    if (codeOf(error) !== 'ERR_BUFFER_TOO_LARGE') throw new FaultError('backup-damaged', { file: name })
    throw new FaultError('backup-too-large', { file: name, megabytes: LIMITS.unzippedBytes / MEGABYTE })
  }
}
