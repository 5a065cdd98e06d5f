import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron'
import type { Language } from '../../messages/language.ts'
import type { MenuCommand } from '../../planner/bridge.ts'
import { CHANNELS } from './channels.ts'
import { COMMAND_LABELS, MENU_TITLES, ROLE_LABELS } from './texts.ts'

type Role = keyof typeof ROLE_LABELS
type Entry = MenuCommand | Role | '-'

const isMac = process.platform === 'darwin'

const SHORTCUTS: Partial<Record<MenuCommand, string>> = {
  'new-plan': 'CmdOrCtrl+N',
  import: 'CmdOrCtrl+O',
  'export-schedule': 'CmdOrCtrl+E',
  print: 'CmdOrCtrl+P',
  settings: 'CmdOrCtrl+,',
  undo: 'CmdOrCtrl+Z',
  redo: isMac ? 'Cmd+Shift+Z' : 'Ctrl+Y',
  'select-all': 'CmdOrCtrl+A',
  find: 'CmdOrCtrl+F',
  run: 'CmdOrCtrl+Enter',
  compare: 'CmdOrCtrl+Shift+Enter',
  guide: 'F1',
}

const TEXT_EDITING: Entry[] = ['cut', 'copy', 'paste', 'select-all']
const FILE: Entry[] = [
  'new-plan',
  'next-day',
  '-',
  'import',
  'export-schedule',
  'export-shop',
  '-',
  'print',
  '-',
  'backups',
]
const MAC_APPLICATION: Entry[] = ['about', '-', 'settings', '-', 'hide', 'hideOthers', '-', 'quit']

const MENUS: Partial<Record<keyof typeof MENU_TITLES, Entry[]>> = {
  file: isMac ? FILE : [...FILE, 'settings', '-', 'quit'],
  edit: ['undo', 'redo', '-', ...TEXT_EDITING, '-', 'find'],
  schedule: ['run', 'compare', 'replan'],
  view: ['zoomIn', 'zoomOut', 'resetZoom', '-', 'togglefullscreen'],
  ...(isMac && { window: ['minimize', 'close'] }),
  help: isMac ? ['guide', 'log'] : ['guide', 'log', '-', 'about'],
}

const isRole = (entry: Entry): entry is Role => entry in ROLE_LABELS

/** Gives the window its menu bar and its right-click menu. Returns the way to change their language. */
export function installMenus(window: BrowserWindow, initial: Language): (language: Language) => void {
  let language = initial

  function item(entry: Entry): MenuItemConstructorOptions {
    if (entry === '-') return { type: 'separator' }
    if (isRole(entry)) return { role: entry, label: ROLE_LABELS[entry][language] }
    return {
      id: entry,
      label: COMMAND_LABELS[entry][language],
      accelerator: SHORTCUTS[entry],
      click: () => window.webContents.send(CHANNELS.menu, entry),
    }
  }

  function setLanguage(next: Language): void {
    language = next
    const menus = Object.entries(MENUS).map(([name, entries]) => ({
      label: MENU_TITLES[name as keyof typeof MENUS][language],
      submenu: entries.map(item),
    }))
    if (isMac) menus.unshift({ label: app.name, submenu: MAC_APPLICATION.map(item) })
    Menu.setApplicationMenu(Menu.buildFromTemplate(menus))
  }

  window.webContents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) Menu.buildFromTemplate(TEXT_EDITING.map(item)).popup({ window })
  })
  setLanguage(initial)
  return setLanguage
}
