import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { z } from 'zod'
import { LIMITS, MEGABYTE } from '../../domain/limits.ts'
import { FaultError, faultOf } from '../../messages/fault.ts'
import { pendingLoss, settleLoss } from '../../storage/backups/loss.ts'
import { codeOf } from '../../storage/storage-fault.ts'
import type { FileContent } from '../bridge.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { fileContent, nothing } from '../schemas.ts'
import { Workspace } from '../workspace/workspace.ts'

export const backupHandlers = ({ workspace, dataFile }: Context) => {
  const { backups } = dataFile

  const restore = (file: FileContent): Promise<void> =>
    dataFile.restore({
      ...file,
      tryOut: (store) =>
        new Workspace(
          store,
          () => {},
          (error) => {
            throw error
          },
        ).state,
      onReplaced: () => workspace.switchTo(dataFile.store),
    })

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

    'backups/copy': handler(nothing, () => dataFile.copy()),

    'backups/restore': handler(z.object({ backup: z.string().max(200) }), ({ backup }) =>
      restore({ name: backup, bytes: readFileSync(backups.fileOf(backup)) }),
    ),

    /** The bytes may be gzipped, which lets a large database through the limit on requests. */
    'backups/restore-file': handler(fileContent, (file) => restore({ name: file.name, bytes: unzipped(file) })),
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
