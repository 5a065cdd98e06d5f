import { dialog, type BrowserWindow } from 'electron'
import { systemFolder } from './folders.ts'

/** Gives the path that the user picks, or a blank. The dialog opens at the last one, if there was one. */
export async function askForBackup(window: BrowserWindow, lastPath: string): Promise<string> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastPath || systemFolder('documents'),
    filters: [
      { name: 'Changeover', extensions: ['db', 'sqlite'] },
      { name: '*', extensions: ['*'] },
    ],
    properties: ['openFile'],
  })
  return filePaths[0] ?? ''
}
