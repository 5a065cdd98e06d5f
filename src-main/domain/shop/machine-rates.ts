import { sameName } from './names.ts'
import type { MachineRates } from './shop.ts'

const RATE_PREFIX = 'rate:'

/** The field of a row of rates that holds one machine's. */
export function rateField(machine: string): string {
  return RATE_PREFIX + machine
}

export function machineRatedBy(field: string): string | null {
  return field.startsWith(RATE_PREFIX) ? field.slice(RATE_PREFIX.length) : null
}

export function rateIn({ rates }: Pick<MachineRates, 'rates'>, machine: string): number | null {
  return Object.entries(rates).find(([name]) => sameName(name, machine))?.[1] ?? null
}

export function withRate(rates: MachineRates['rates'], machine: string, rate: number | null): MachineRates['rates'] {
  const others = Object.entries(rates).filter(([name]) => !sameName(name, machine))
  return Object.fromEntries(rate === null ? others : [...others, [machine, rate]])
}
