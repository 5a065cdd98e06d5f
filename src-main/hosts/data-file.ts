import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

/** The folder that Electron calls `appData`, worked out without it so that both hosts open the same shop. */
function applicationData(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support')
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config')
}

/** The database named by `--data`, else the user's own. */
export function dataFilePath(chosen: string | undefined): string {
  return chosen ? resolve(chosen) : join(applicationData(), 'Changeover', 'changeover.db')
}
