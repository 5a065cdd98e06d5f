import { FaultError } from '../messages/fault.ts'
import type { Restoring } from '../storage/data-file.ts'
import type { Context } from './context.ts'
import type { Settings } from './workspace/settings.ts'
import { Workspace } from './workspace/workspace.ts'

/** `name` is what to call the backup in a message. */
export function restore({ workspace, dataFile }: Context, name: string, content: Restoring['content']): Promise<void> {
  const refuse = (error: unknown): never => {
    throw error
  }
  return dataFile.restore({
    name,
    content,
    keptSettings: () => keptSettings(workspace),
    tryOut: (store) => new Workspace(store, () => {}, refuse).state,
    onReplaced: () => workspace.switchTo(dataFile.store),
  })
}

/** A failure to read the backup must not pass for one of the disk that it is written to. */
export async function* streamed(name: string, open: () => AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* open()
  } catch (error) {
    throw error instanceof FaultError ? error : new FaultError('backup-unreadable', { file: name })
  }
}

/** How the window looks is the user's choice. Only a first start, which has made none, takes the backup's. */
function keptSettings({ settings, store }: Workspace): Partial<Settings> {
  const { language, theme, welcomed } = settings
  const isChosen = welcomed || ['language', 'theme'].some((name) => name in store.readSettings())
  return isChosen ? { language, theme } : {}
}
