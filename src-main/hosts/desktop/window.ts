import { app, BrowserWindow, nativeTheme, type Session } from 'electron'
import { builtPath } from '../renderer-files.ts'
import { isOwnPage } from './scheme.ts'

/** For the grids' copy and paste. */
const PERMISSIONS = new Set(['clipboard-read', 'clipboard-sanitized-write'])

/** The one window: hidden until its page has loaded, and unable to show any other. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    name: 'planner',
    windowStatePersistence: true,
    title: app.name,
    icon: builtPath('../resources/icons/icon.png'),
    width: 1366,
    height: 768,
    minWidth: 960,
    minHeight: 560,
    show: false,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16191d' : '#ffffff',
    webPreferences: {
      preload: builtPath('preload/preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  const { webContents } = window
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  webContents.on('will-frame-navigate', (event) => {
    const isReload = event.isMainFrame && event.url === webContents.getURL()
    if (!isReload) event.preventDefault()
  })
  restrict(webContents.session)
  return window
}

function restrict(session: Session): void {
  session.setPermissionCheckHandler((_contents, permission) => PERMISSIONS.has(permission))
  session.setPermissionRequestHandler((contents, permission, answer) =>
    answer(PERMISSIONS.has(permission) && isOwnPage(contents.getURL())),
  )
  // With any language set, Chromium fetches its dictionary from the network.
  session.setSpellCheckerLanguages([])
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.focus()
}
