import type { Format } from '@domain/format.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { descriptionOf } from '../../../widgets/gantt/descriptions.ts'
import { settingBesideTool, settingText } from '../../../widgets/gantt/drawing/labels.ts'
import type { Mark } from '../../../widgets/gantt/drawing/marks.ts'
import { floorText, toolName } from '../../../widgets/gantt/floor-texts.ts'
import { t as chartText } from '../../../widgets/gantt/texts.ts'
import type { BoardView } from '../board/board.ts'
import { t } from '../texts.ts'

export type ColumnId =
  'machine' | 'order' | 'description' | 'family' | 'tool' | 'setup' | 'start' | 'end' | 'due' | 'state'

export interface ListColumn {
  id: ColumnId
  label: string
  /** What it is sorted by; null is blank. */
  valueOf(operation: Operation): string | number | null
  /** What a filter lists it under. */
  textsOf(operation: Operation): string[]
}

/** Those that say anything of this schedule. */
export function listColumns(view: BoardView, format: Format, marksOf: (operation: Operation) => Mark[]): ListColumn[] {
  const operations = view.timeline.lanes.flat()
  const ofText = (id: ColumnId, label: string, textOf: (operation: Operation) => string): ListColumn => ({
    id,
    label,
    valueOf: (operation) => textOf(operation) || null,
    textsOf: (operation) => [textOf(operation)],
  })
  const ofNumber = (
    id: ColumnId,
    label: string,
    valueOf: (operation: Operation) => number | null,
    write: (value: number) => string,
  ): ListColumn => ({
    id,
    label,
    valueOf,
    textsOf: (operation) => [valueOf(operation) === null ? '' : write(valueOf(operation)!)],
  })
  const describe = ({ order }: Operation): string => descriptionOf(view.input.shop, order)
  const states = (operation: Operation): string[] => marksOf(operation).map((mark) => chartText(mark))
  // Where the setting names the tool already, a column would only repeat it.
  const hasTools = operations.some((one) => one.tool !== '' && !settingText(one).includes(toolName(view, one)))
  const family = (operation: Operation): string => (hasTools && settingBesideTool(operation)) || settingText(operation)

  const columns: (ListColumn | false)[] = [
    { ...ofText('machine', t('machine'), ({ machine }) => machine), valueOf: ({ lane }) => lane },
    ofText('order', t('order'), ({ order }) => order.id),
    operations.some(describe) && ofText('description', t('description'), describe),
    operations.some(family) && ofText('family', t('family'), family),
    hasTools && ofText('tool', floorText('tool'), (operation) => toolName(view, operation)),
    ofNumber('setup', chartText('setup'), ({ setupSeconds }) => setupSeconds, format.duration),
    ofNumber('start', t('start'), ({ start }) => start, format.day),
    ofNumber('end', t('end'), ({ end }) => end, format.day),
    operations.some(({ order }) => order.due !== null) &&
      // A date alone is due at the midnight that ends it.
      ofNumber(
        'due',
        t('due'),
        ({ order }) => order.due,
        (due) => format.day(due - 1),
      ),
    {
      id: 'state',
      label: t('state'),
      // The latest come first, then the other marks by name.
      valueOf: (operation) => (operation.lateness > 0 ? -operation.lateness : states(operation).join() || null),
      textsOf: (operation) => (marksOf(operation).length > 0 ? states(operation) : ['']),
    },
  ]
  return columns.filter((column) => column !== false)
}
