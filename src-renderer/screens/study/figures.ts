import { useAppearance } from '../../app/stores/appearance.ts'

const formats = new Map<string, Intl.NumberFormat>()

/** With exactly so many decimals, so that a column lines up. */
export function fixed(value: number, decimals: number): string {
  const { region } = useAppearance()
  const key = `${region} ${decimals}`
  if (!formats.has(key))
    formats.set(
      key,
      new Intl.NumberFormat(region, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    )
  return formats.get(key)!.format(value)
}
