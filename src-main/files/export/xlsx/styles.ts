import { counted, element, MAIN_NAMESPACE } from './xml.ts'

const TEXT = 49

/** A number is one of Excel's own formats. It shows its two dates in the order of the reader's country. */
const FORMATS = {
  plain: 0,
  text: TEXT,
  header: TEXT,
  date: 14,
  'date-time': 22,
  time: '[hh]:mm',
  percent: '0.0%',
  minutes: '0.0#',
}
const FIRST_OWN_FORMAT = 164

export type Style = keyof typeof FORMATS

const STYLES = Object.keys(FORMATS) as Style[]

export function styleNumber(style: Style): number {
  return STYLES.indexOf(style)
}

export function stylesXml(): string {
  const own = Object.values(FORMATS).filter((format) => typeof format === 'string')
  const idOf = (format: string | number): number =>
    typeof format === 'string' ? FIRST_OWN_FORMAT + own.indexOf(format) : format
  const font = (...looks: string[]): string =>
    element('font', {}, [...looks, element('sz', { val: 12 }), element('name', { val: 'Calibri' })])
  const fill = (patternType: string, colour = ''): string =>
    element('fill', {}, element('patternFill', { patternType }, colour))
  const cellFormat = (style: Style): string => {
    const look = style === 'header' ? { fontId: 1, fillId: 2, applyFont: 1, applyFill: 1 } : { fontId: 0, fillId: 0 }
    return element('xf', { numFmtId: idOf(FORMATS[style]), ...look, borderId: 0, xfId: 0, applyNumberFormat: 1 })
  }
  return element('styleSheet', { xmlns: MAIN_NAMESPACE }, [
    counted(
      'numFmts',
      own.map((formatCode) => element('numFmt', { numFmtId: idOf(formatCode), formatCode })),
    ),
    counted('fonts', [font(), font(element('b'))]),
    // Excel reserves the first two.
    counted('fills', [fill('none'), fill('gray125'), fill('solid', element('fgColor', { rgb: 'FFE8EDF3' }))]),
    counted('borders', [
      element(
        'border',
        {},
        ['left', 'right', 'top', 'bottom', 'diagonal'].map((side) => element(side)),
      ),
    ]),
    counted('cellStyleXfs', [element('xf', { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
    counted('cellXfs', STYLES.map(cellFormat)),
    counted('cellStyles', [element('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
  ])
}
