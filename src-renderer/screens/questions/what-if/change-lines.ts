// A what-if's changes as lines of a form: the text of each field, and the change that it reads as.
import type { Interval } from '@domain/calendar/calendar.ts'
import { DAY, HOUR, startOfDay, toWall, type Instant } from '@domain/calendar/time.ts'
import { subjectOf, type LabelKind } from '@domain/changeovers/changeover-table.ts'
import { tablesInUse } from '@domain/changeovers/changeovers.ts'
import type { Draft } from '@domain/editing/draft.ts'
import type { Format } from '@domain/format.ts'
import { extraShifts } from '@domain/questions/help/extra-shifts.ts'
import { nameForAnother } from '@domain/questions/what-if/added-machine.ts'
import { worksShifts } from '@domain/questions/what-if/applying.ts'
import type { ShopChange } from '@domain/questions/what-if/what-if.ts'
import { newKey } from '@domain/shop/row.ts'
import type { ShiftHours, Shop } from '@domain/shop/shop.ts'
import { fault, type Fault } from '@messages/fault.ts'
import type { FieldKind } from '@parsing/fields.ts'
import { parseCell } from '@parsing/set-field.ts'
import { conventionsOf, isDateInDays, ownReading } from '../../../widgets/grid/clipboard/reading.ts'
import { typedText, type Style } from '../../../widgets/grid/list/cell-text.ts'
import { withWeekdayAsDate } from '../asking/weekday-dates.ts'
import { t } from './texts.ts'

export type ChangeKind = ShopChange['kind']

export interface Line {
  key: string
  kind: ChangeKind
  texts: Record<string, string>
}

/** One weekday is the next such date, unless it says otherwise. */
const EVERY = /^\s*(every|cada|todos los|los)\s+/i
const USUAL = { percent: 25, hours: { from: 6 * HOUR, to: 14 * HOUR } }

/** Those that can make a difference in this shop. */
export function kindsFor(shop: Shop): ChangeKind[] {
  const applies: Record<ChangeKind, boolean> = {
    shift: shop.machines.some(({ name }) => worksShifts(shop, name)),
    stop: true,
    machine: true,
    setter: shop.setters.length > 0,
    tool: shop.toolKind !== null,
    changeover: shop.changeovers.length > 0,
  }
  return (Object.keys(applies) as ChangeKind[]).filter((kind) => applies[kind])
}

export function subjectsOf(shop: Shop): Map<string, LabelKind> {
  return new Map(
    tablesInUse(shop).map(({ basis, attribute }) => [subjectOf({ basis, attribute }), { basis, attribute }]),
  )
}

/** A likely one, so that a new line needs little typing. */
export function usualChange(
  kind: ChangeKind,
  { shop }: Draft,
  [at, finish]: Interval,
  addedNames: string[],
): ShopChange {
  const names = shop.machines.map(({ name }) => name)
  switch (kind) {
    case 'shift': {
      const model = names.find((name) => worksShifts(shop, name))!
      const tomorrow = { date: startOfDay(toWall(at, shop.timeZone)) + DAY, days: [], ...USUAL.hours }
      const hours = extraShifts(shop, model, [at, finish]).at(-1) ?? extraShifts(shop, model, [at, Infinity]).at(0)
      return { kind, machine: '', ...(hours ?? tomorrow) }
    }
    case 'stop':
      return { kind, machine: names[0], from: at, to: at + 8 * HOUR }
    case 'machine':
      return { kind, like: names[0], name: nameForAnother(names[0], [...names, ...addedNames]), key: newKey() }
    case 'setter': {
      const { date, days, from, to } = shop.setters[0]
      return { kind, date, days, from, to }
    }
    case 'tool':
      return { kind, tool: '' }
    case 'changeover':
      return { kind, ...[...subjectsOf(shop).values()][0], from: '', to: '', percent: USUAL.percent }
  }
}

export function lineOf(change: ShopChange, style: Style): Line {
  const hours = ({ date, days, from, to }: ShiftHours): Line['texts'] => ({
    days:
      date === null
        ? `${days.length > 1 ? '' : `${t('every')} `}${typedText('days', days, style)}`
        : typedText('day', date, style),
    from: typedText('time', from, style),
    to: typedText('time', to, style),
  })
  const line = (texts: Line['texts']): Line => ({ key: newKey(), kind: change.kind, texts })
  switch (change.kind) {
    case 'shift':
      return line({ machine: change.machine, ...hours(change) })
    case 'stop':
      return line({
        machine: change.machine,
        from: style.format.dateTime(change.from),
        to: typedText('end', change.to, style),
      })
    case 'machine':
      return line({ like: change.like, name: change.name })
    case 'setter':
      return line(hours(change))
    case 'tool':
      return line({ tool: change.tool })
    case 'changeover':
      return line({
        subject: subjectOf(change),
        from: change.from,
        to: change.to,
        percent: typedText('amount', change.percent, style),
      })
  }
}

/** The change counts only if there are no faults. */
export function readLine(
  { key, kind, texts: typed }: Line,
  shop: Shop,
  at: Instant,
  format: Format,
): { change: ShopChange; faults: Record<string, Fault> } {
  const dated = (field: string): string => withWeekdayAsDate(typed[field], at, format)
  const texts: Line['texts'] = {
    ...typed,
    ...('days' in typed && { days: dated('days').replace(EVERY, '') }),
    ...(kind === 'stop' && { from: dated('from'), to: dated('to') }),
  }
  const faults: Record<string, Fault> = {}
  const conventions = conventionsOf(ownReading())
  const read = <Value = number>(field: string, as: FieldKind): Value | null => {
    const parsed = parseCell(as, texts[field], conventions)
    if (!parsed.ok) faults[field] = parsed.fault
    else if (parsed.value === undefined && !(field === 'to' && kind === 'stop')) faults[field] = fault('what-if-blank')
    return parsed.ok ? ((parsed.value as Value) ?? null) : null
  }
  const hours = (): ShiftHours => ({
    ...(isDateInDays(texts.days)
      ? { date: read('days', 'day'), days: [] }
      : { date: null, days: read<number[]>('days', 'days') ?? [] }),
    from: read('from', 'time'),
    to: read('to', 'time'),
  })
  const changeOf = (): ShopChange => {
    switch (kind) {
      case 'shift':
        return { kind, machine: texts.machine, ...hours() }
      case 'stop':
        return { kind, machine: texts.machine, from: read('from', 'start')!, to: read('to', 'end') }
      case 'machine':
        return { kind, like: texts.like, name: read<string>('name', 'text')!, key }
      case 'setter':
        return { kind, ...hours() }
      case 'tool':
        return { kind, tool: read<string>('tool', 'text')! }
      case 'changeover': {
        const [from, to, percent] = [texts.from.trim(), texts.to.trim(), read('percent', 'percent')!]
        const subjects = subjectsOf(shop)
        if (from !== '' && to === '') faults.to = fault('what-if-blank')
        if (percent === 0) faults.percent = fault('what-if-blank')
        return { kind, ...(subjects.get(texts.subject) ?? [...subjects.values()][0]), from, to, percent }
      }
    }
  }
  return { change: changeOf(), faults }
}
