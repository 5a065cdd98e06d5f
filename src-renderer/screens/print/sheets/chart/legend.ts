import { offIntervals } from '@domain/calendar/calendar.ts'
import { entriesOf, kindName } from '../../../../widgets/gantt/colours/colouring.ts'
import { floorText } from '../../../../widgets/gantt/floor-texts.ts'
import { pack, type Block } from '../layout/blocks.ts'
import { FONTS, group, INK, rectangle, RULE, text, type Mark } from '../layout/marks.ts'
import { t } from '../texts.ts'
import type { Track } from '../work.ts'
import type { Bar, Part } from './bars.ts'
import type { Chart } from './chart.ts'
import { drawRun, drawSetup, drawWait, drawWash, drawWashingSetup } from './swatches.ts'
import { drawSign, SIGN_WIDTH, type Sign } from './tags.ts'

interface Entry {
  label: string
  symbol: Mark[]
  symbolWidth: number
}

const SAMPLE = { x: 0, y: 0, width: 18, height: 12 }
const BASELINE = 9
const LINE_HEIGHT = 15
const SPACE_ABOVE = 6
const SPACE_WITHIN = 3
const SPACE_BETWEEN = 9
const WIDEST_LABEL = 150
const MOST_LINES = 3
const SIGNS: Sign[] = ['late', 'pinned', 'before', 'after']

/** Explains what these bars use and nothing else. Values beyond its last line are counted. */
export function legend(
  chart: Chart,
  tracks: readonly Track[],
  bars: readonly Pick<Bar, 'operation' | 'signs' | 'parts' | 'isIdle'>[],
): Block {
  const { type, width, colouring, format } = chart.canvas
  const sample = (label: string, symbol: Mark[]): Entry => ({ label, symbol, symbolWidth: SAMPLE.width })
  const widthOf = ({ label, symbolWidth }: Entry): number =>
    symbolWidth + SPACE_WITHIN + type.width(label, FONTS.small) + SPACE_BETWEEN

  const conventions: Entry[] = []
  const drawn = bars.flatMap(({ operation, isIdle }) => (isIdle ? [] : operation))
  const listed = entriesOf(colouring, drawn, format.locale)
  const values = listed.map(({ key, name, look }) =>
    sample(
      key === '' && listed.length === 1 ? t('order') : type.shorten(name, WIDEST_LABEL, FONTS.small),
      drawRun(SAMPLE, chart.swatchOf(look)),
    ),
  )
  if (colouring.by.basis !== 'family' && values.length > 0)
    values.unshift({
      label: `${type.shorten(kindName(colouring.by), WIDEST_LABEL, FONTS.small)}:`,
      symbol: [],
      symbolWidth: -SPACE_WITHIN,
    })
  const entries: Record<Part, Entry> = {
    setup: sample(t('changeover'), drawSetup(SAMPLE)),
    setupAsWash: sample(floorText('setupAsWash'), drawWashingSetup(SAMPLE)),
    wash: sample(floorText('wash'), drawWash(SAMPLE)),
    wait: sample(floorText('wait'), drawWait({ ...SAMPLE, height: 8 })),
  }
  for (const part of Object.keys(entries) as Part[]) {
    if (bars.some(({ parts }) => parts.includes(part))) conventions.push(entries[part])
  }
  if (tracks.some(({ lane }) => offIntervals(lane.calendar, chart.from, chart.to).length > 0)) {
    conventions.push(sample(t('notWorking'), [rectangle(SAMPLE, { fill: INK.shade, ...RULE })]))
  }
  for (const sign of SIGNS.filter((one) => bars.some(({ signs }) => signs.includes(one)))) {
    conventions.push({ label: t(sign), symbol: [drawSign(sign, 0, BASELINE)], symbolWidth: SIGN_WIDTH - 1 })
  }

  const together = pack([...conventions, ...values], width, widthOf)
  const apart = [conventions, values].flatMap((entries) => pack(entries, width, widthOf))
  const lines = apart.length === together.length ? apart : together
  if (lines.length > MOST_LINES) {
    const unlisted = lines.splice(MOST_LINES).flat().length
    const last = lines.at(-1)!
    const count = unlisted + last.splice(-2).length
    last.push({ label: t('moreValues', { count }), symbol: [], symbolWidth: 0 })
  }

  const drawLine = (entries: Entry[], index: number): Mark[] => {
    let left = 0
    return entries.map((entry) => {
      const label = text(entry.label, entry.symbolWidth + SPACE_WITHIN, BASELINE, FONTS.small)
      const placed = group(left, SPACE_ABOVE + index * LINE_HEIGHT, [...entry.symbol, label])
      left += widthOf(entry)
      return placed
    })
  }
  return { height: SPACE_ABOVE + lines.length * LINE_HEIGHT, draw: () => lines.flatMap(drawLine) }
}
