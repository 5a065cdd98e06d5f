// What quantities and rates are counted in.
import { plainText, type Cell } from './cell.ts'

export interface Measure {
  /** Measures of one kind can be converted. `units` goes with any other. */
  kind: 'units' | 'pieces' | 'cases' | 'pallets' | 'mass' | 'volume' | 'length' | 'area'
  /** In the kind's usual measure: pieces, kilos, litres or metres. */
  size: number
}

const MEASURES: [RegExp, Measure['kind'], number][] = [
  [/^(u|un|units?|uds?|unidad|unidades)$/, 'units', 1],
  [/^(pcs?|pce|pieces?|parts|ea|each|pzs?|pzas?|piezas?)$/, 'pieces', 1],
  [/^(000s?|thousands?|miles|millar|millares)$/, 'pieces', 1000],
  [/^(cs|cases?|boxes|box|cartons?|cajas?)$/, 'cases', 1],
  [/^(pal|pallets?|palets?)$/, 'pallets', 1],
  [/^(g|gr|grams?|gramos?)$/, 'mass', 0.001],
  [/^(kgs?|kilos?|kilograms?|kilogramos?)$/, 'mass', 1],
  [/^(t|tn|tm|tons?|tonnes?|toneladas?)$/, 'mass', 1000],
  [/^(lbs?|pounds?|libras?)$/, 'mass', 0.45359237],
  [/^(ml)$/, 'volume', 0.001],
  [/^(l|lts?|litres?|liters?|litros?)$/, 'volume', 1],
  [/^(hl|hectolitres?|hectolitros?)$/, 'volume', 100],
  [/^(m3)$/, 'volume', 1000],
  [/^(cm)$/, 'length', 0.01],
  [/^(m|mts|metres?|meters?|metros?)$/, 'length', 1],
  [/^(km)$/, 'length', 1000],
  [/^(ft|feet)$/, 'length', 0.3048],
  [/^(yds?|yards?)$/, 'length', 0.9144],
  [/^(m2|sqm)$/, 'area', 1],
]

/** `word` is plain text. */
export function measureNamed(word: string): Measure | null {
  const [, kind, size] = MEASURES.find(([pattern]) => pattern.test(word)) ?? []
  return kind ? { kind, size: size! } : null
}

/** The word after the number in `1.5 t` or `500 kg/h`, if it is a measure. */
export function measureOfCell(cell: Cell): string | null {
  const text = typeof cell === 'string' ? cell : `0 ${cell.unit ?? ''}`
  const word = /\p{L}/u.test(text) ? /^[\d.,' ]*\d ?([a-z]+[23]?)/.exec(plainText(text))?.[1] : undefined
  return word !== undefined && measureNamed(word) ? word : null
}
