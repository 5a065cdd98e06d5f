import { createHash } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { app } from 'electron'
import { dataFilePath } from '../data-file.ts'

/** Electron throws for a folder that is out of reach, as one on a broken OneDrive or an absent server is. */
export function systemFolder(name: 'documents' | 'appData'): string {
  try {
    return app.getPath(name)
  } catch {
    return homedir()
  }
}

/** The portable package runs in a temporary folder that it deletes, so there a relative path starts beside its exe. */
export function desktopDataFile(chosen: string | undefined): string {
  return dataFilePath(chosen && resolve(process.env.PORTABLE_EXECUTABLE_DIR ?? '', chosen))
}

/** Electron's single-instance lock belongs to the profile, so each data file gets a profile of its own. */
export function chooseProfile(dataFile: string): void {
  const name = createHash('sha256').update(dataFile).digest('hex').slice(0, 12)
  const folder = join(systemFolder('appData'), 'Changeover', 'profiles', name)
  try {
    mkdirSync(folder, { recursive: true })
    app.setPath('userData', folder)
  } catch {
    // Electron's own profile will do: it holds only the window's size, and the data file has its own lock.
  }
}
