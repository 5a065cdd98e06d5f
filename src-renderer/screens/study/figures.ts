import { useAppearance } from '../../app/stores/appearance.ts'

const formats = new Map<string, Intl.NumberFormat>()

/** With exactly so many decimals, so that a column lines up. */
export function fixed(value: number, decimals: number): string {
  const { locale } = useAppearance()
  const key = `${locale} ${decimals}`
  if (!formats.has(key))
    formats.set(
      key,
      new Intl.NumberFormat(locale, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    )
  return formats.get(key)!.format(value)
}
