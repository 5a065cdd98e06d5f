import type { MenuCommand } from '@planner/bridge.ts'
import AboutDialog from '../../screens/dialogs/help/AboutDialog.vue'
import GuideDialog from '../../screens/dialogs/help/GuideDialog.vue'
import { createPlan, startNextDay } from '../../screens/dialogs/plans/plan-commands.ts'
import ReplanDialog from '../../screens/dialogs/run/ReplanDialog.vue'
import { compareMethods, makeSchedule } from '../../screens/dialogs/run/start-afresh.ts'
import SettingsDialog from '../../screens/dialogs/settings/SettingsDialog.vue'
import { bridge } from '../bridge.ts'
import { call } from '../call.ts'
import { useDialogs } from '../stores/dialogs.ts'
import { useNavigation } from '../stores/navigation.ts'
import { useNotices } from '../stores/notices.ts'
import { common } from '../texts.ts'
import { openImport } from './open-import.ts'
import { actionText, t } from './texts.ts'

/** What the native menus, the window's own menus and the shortcuts do. */
const COMMANDS: Record<MenuCommand, () => unknown> = {
  undo: () => travel('undo', 'undone'),
  redo: () => travel('redo', 'redone'),
  'select-all': selectAll,
  find: () => document.querySelector<HTMLElement>('main input[type="search"]')?.focus(),
  run: makeSchedule,
  compare: compareMethods,
  print: previewOrPrint,
  replan: () => useDialogs().open(ReplanDialog),
  'new-plan': createPlan,
  'next-day': startNextDay,
  settings: () => useDialogs().open(SettingsDialog),
  guide: () => useDialogs().open(GuideDialog),
  about: () => useDialogs().open(AboutDialog),

  import: () => openImport(),
  'export-schedule': async () => (await import('../../screens/import/exports.ts')).exportSchedule(),
  'export-shop': async () => (await import('../../screens/import/exports.ts')).exportShop(),

  backups: async () => useDialogs().open((await import('../../screens/dialogs/backups/BackupsDialog.vue')).default),
  log: async () => useDialogs().open((await import('../../screens/dialogs/backups/LogDialog.vue')).default),
}

const SHORTCUTS: Record<string, MenuCommand> = {
  z: 'undo',
  y: 'redo',
  'shift+z': 'redo',
  f: 'find',
  n: 'new-plan',
  o: 'import',
  e: 'export-schedule',
  ',': 'settings',
  p: 'print',
  enter: 'run',
  'shift+enter': 'compare',
}

export function runCommand(command: MenuCommand): unknown {
  return COMMANDS[command]()
}

export function listenForCommands(): void {
  bridge.onMenu(runFromKeys)
  // A key that is handled here never reaches the native menu, so no command runs twice.
  window.addEventListener('keydown', (event) => {
    const command = commandOf(event)
    if (!command) return
    event.preventDefault()
    runFromKeys(command)
  })
}

/** A grid takes the event, and selects its cells. */
function selectAll(): void {
  if (document.activeElement?.dispatchEvent(new Event('select-all', { cancelable: true })))
    document.execCommand('selectAll')
}

/** The first time it shows the preview, and from there it prints. */
function previewOrPrint(): void {
  const button = document.getElementById('print-now')
  if (button) button.click()
  else useNavigation().go('print')
}

function commandOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): MenuCommand | undefined {
  if (key === 'F1') return 'guide'
  // Both at once are macOS's own, such as Ctrl+Cmd+F for full screen.
  return ctrlKey !== metaKey && !altKey ? SHORTCUTS[(shiftKey ? 'shift+' : '') + key.toLowerCase()] : undefined
}

/** While a text is being typed, undo is the text's; and nothing happens behind an open dialog. */
function runFromKeys(command: MenuCommand): void {
  const isTyping = document.activeElement?.matches(
    'textarea:not([data-idle]), input:not([type="checkbox"], [type="radio"], [readonly], [data-idle])',
  )
  if (isTyping && (command === 'undo' || command === 'redo')) document.execCommand(command)
  else if (command === 'select-all' || useDialogs().stack.length === 0) runCommand(command)
}

async function travel(direction: 'undo' | 'redo', news: 'undone' | 'redone'): Promise<void> {
  useNotices().dismissOffersTo(common('undo'))
  const action = await call(`history/${direction}`)
  if (action) useNotices().tell(t(news, { action: actionText(action) }))
}
