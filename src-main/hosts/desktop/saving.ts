import { existsSync } from 'node:fs'
import { dirname, extname, join, relative } from 'node:path'
import { dialog, type BrowserWindow } from 'electron'
import { FaultError } from '../../messages/fault.ts'
import type { Completion } from '../../planner/bridge.ts'
import { systemFolder } from './folders.ts'

/** Asks the user for a place, offering `name`, and only then has the content made and written there. */
export type SaveAs = (name: string, write: (path: string) => Promise<void>) => Promise<Completion>

/** A name with nothing that makes it a path, or that Windows refuses. */
const plainName = (name: string): string => name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-').replace(/^\.+/, '')

export function createSaveAs(window: BrowserWindow, dataFile: string): SaveAs {
  let lastFolder: string | undefined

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

  return async (name, write) => {
    const path = await choosePath(join(lastFolder ?? systemFolder('documents'), plainName(name)))
    if (path === null) return 'cancelled'
    if (relative(path, dataFile) === '') throw new FaultError('target-is-data-file', { file: path })
    lastFolder = dirname(path)
    await write(path)
    return 'done'
  }
}
