import { createReadStream, createWriteStream } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { gunzipSync } from 'node:zlib'
import { z } from 'zod'
import { LIMITS, MEGABYTE } from '../../domain/limits.ts'
import { FaultError, faultOf } from '../../messages/fault.ts'
import { pendingLoss, settleLoss } from '../../storage/backups/loss.ts'
import { ReceivedFile } from '../../storage/backups/received-file.ts'
import type { Restoring } from '../../storage/data-file.ts'
import { codeOf } from '../../storage/storage-fault.ts'
import type { FileContent } from '../bridge.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { fileContent, key, nothing } from '../schemas.ts'
import type { Settings } from '../workspace/settings.ts'
import { Workspace } from '../workspace/workspace.ts'

const chosenBackup = z.object({ backup: z.string().max(200) })

export const backupHandlers = ({ workspace, dataFile }: Context) => {
  const { backups } = dataFile
  const received = new ReceivedFile(backups)

  /** How the window looks is the user's choice. Only a first start, which has made none, takes the backup's. */
  const keptSettings = (): Partial<Settings> => {
    const { language, theme, welcomed } = workspace.settings
    const isChosen = welcomed || ['language', 'theme'].some((name) => name in workspace.store.readSettings())
    return isChosen ? { language, theme } : {}
  }

  const restore = (name: string, fetch: Restoring['fetch']): Promise<void> =>
    dataFile.restore({
      name,
      fetch,
      keptSettings,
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

    'backups/remove': handler(chosenBackup, ({ backup }) => dataFile.removeBackup(backup)),

    /** Streamed, not copied: a copy of a write-protected backup would be write-protected too. */
    'backups/restore': handler(chosenBackup, ({ backup }) =>
      restore(backup, (file) => pipeline(createReadStream(backups.fileOf(backup)), createWriteStream(file))),
    ),

    /** A file of any size is sent in pieces, in order, under a name that the caller makes up. */
    'backups/receive': handler(
      z.object({ transfer: key, offset: z.int().min(0), bytes: z.instanceof(Uint8Array) }),
      ({ transfer, offset, bytes }) => received.append(transfer, offset, bytes),
    ),

    'backups/restore-received': handler(
      z.object({ transfer: key, name: fileContent.shape.name, size: z.int().min(0) }),
      ({ transfer, name, size }) => restore(name, (file) => received.moveTo(file, transfer, size)),
    ),

    /** These two pass the whole file through memory. The window uses the host's `saveBackup` and the pieces above. */
    'backups/copy': handler(nothing, () => dataFile.withCopy(async (file) => new Uint8Array(await readFile(file)))),

    /** The bytes may be gzipped. */
    'backups/restore-file': handler(fileContent, (content) =>
      restore(content.name, (file) => writeFile(file, unzipped(content))),
    ),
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
