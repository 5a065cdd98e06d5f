import { existsSync } from 'node:fs'
import { dirname, extname, join, relative } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import { writeFileSafely } from '../../files/safe-write.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Completion } from '../../planner/bridge.ts'

/** Asks the user for a place, offering `name`, and only then makes and writes the content. */
export type SaveAs = (name: string, content: () => Promise<Uint8Array>) => Promise<Completion>

/** A name with nothing that makes it a path, or that Windows refuses. */
const plainName = (name: string): string => name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-').replace(/^\.+/, '')

export function createSaveAs(window: BrowserWindow, dataFile: string): SaveAs {
  let folder = app.getPath('documents')

  async function choosePath(defaultPath: string): Promise<string | null> {
    const extension = extname(defaultPath)
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath,
      filters: extension ? [{ name: extension.slice(1).toUpperCase(), extensions: [extension.slice(1)] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled) return null
    if (filePath.toLowerCase().endsWith(extension.toLowerCase())) return filePath
    // Linux dialogs add no extension, so the user has not yet been asked about replacing the file that has it.
    const completed = filePath + extension
    return existsSync(completed) ? choosePath(completed) : completed
  }

  return async (name, content) => {
    const path = await choosePath(join(folder, plainName(name)))
    if (path === null) return 'cancelled'
    if (relative(path, dataFile) === '') throw new FaultError('target-is-data-file', { file: path })
    folder = dirname(path)
    await writeFileSafely(path, await content())
    return 'done'
  }
}
