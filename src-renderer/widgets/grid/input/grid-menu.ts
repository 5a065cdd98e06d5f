import { ArrowDownToLine, ClipboardPaste, Copy, Eraser, Scissors, Trash2 } from '@lucide/vue'
import { isMac } from '../../../app/platform.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import type { MenuItem } from '../../controls/AppMenu.vue'
import { copy, paste } from '../clipboard/grid-clipboard.ts'
import type { Grid } from '../grid.ts'
import { t } from '../texts.ts'

const CONTROL = isMac ? '⌘' : 'Ctrl+'

export function cellMenu(grid: Grid): (MenuItem | 'separator')[] {
  const count = grid.rows.length
  const cut = (): void => {
    copyNow(grid)
    grid.clear()
  }
  const { sheet, rows, active } = grid
  const groups = [count > 0 ? (sheet.rowCommands?.(rows) ?? []) : [], sheet.columnCommands(active.column)]
  return [
    { label: t('cut'), icon: Scissors, hint: `${CONTROL}X`, run: cut },
    { label: t('copy'), icon: Copy, hint: `${CONTROL}C`, run: () => copyNow(grid) },
    { label: t('copyWithHeaders'), run: () => copyNow(grid, true) },
    { label: t('paste'), icon: ClipboardPaste, hint: `${CONTROL}V`, run: () => pasteNow(grid) },
    'separator',
    { label: t('fillDown'), icon: ArrowDownToLine, hint: `${CONTROL}D`, run: () => grid.fillFromEdge('top') },
    { label: t('clear'), icon: Eraser, hint: t('deleteKey'), run: () => grid.clear() },
    {
      label: t('deleteRows', { count: Math.max(1, count) }),
      icon: Trash2,
      hint: CONTROL + (isMac ? '⌫' : t('deleteKey')),
      disabled: count === 0,
      run: () => grid.removeRows(),
    },
    ...groups.flatMap((commands) => (commands.length > 0 ? ['separator' as const, ...commands] : [])),
  ]
}

/** A copy event may write several formats and needs no permission, unlike `navigator.clipboard`. */
function copyNow(grid: Grid, withHeaders = false): void {
  const write = (event: ClipboardEvent): void => {
    event.preventDefault()
    event.stopPropagation()
    copy(grid, event.clipboardData!, withHeaders)
  }
  document.addEventListener('copy', write, true)
  document.execCommand('copy')
  document.removeEventListener('copy', write, true)
}

async function pasteNow(grid: Grid): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => null)
  if (text === null) useNotices().tell(t('pasteByKeys', { keys: `${CONTROL}V` }))
  else await paste(grid, text)
}
