// The unit of an attribute that is a number, as in "Width (cm)".
import { plainText } from '../../../../parsing/cell.ts'

const BRACKETED = /\s*[[(]([^()[\]]*)[\])]\s*$|[\s_](mm|cm|kg)$/i

/** By kind, in the smallest of each. */
const SIZES: Record<string, number>[] = [
  { µm: 1, μm: 1, um: 1, mm: 1e3, cm: 1e4, m: 1e6, in: 25_400, inch: 25_400, pulgada: 25_400 },
  { g: 1, kg: 1e3, t: 1e6 },
  { ml: 1, cl: 10, l: 1e3 },
]

export function withoutMeasure(name: string): string {
  return name.replace(BRACKETED, '') || name
}

/** Blank where the name has none. */
export function measureOf(name: string): string {
  const [, bracketed, bare] = BRACKETED.exec(name) ?? []
  return plainText(bracketed ?? bare)
}

/** How many of `other` there are in one `measure`; null if that is not known. */
export function measuresIn(measure: string, other: string): number | null {
  const sizes = SIZES.find((kind) => Object.hasOwn(kind, measure) && Object.hasOwn(kind, other))
  return sizes ? sizes[measure] / sizes[other] : null
}
