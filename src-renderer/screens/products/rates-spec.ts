import type { Draft } from '@domain/editing/draft.ts'
import { ratesCheck } from '@domain/editing/row-faults.ts'
import { machineRatedBy, rateField, rateIn } from '@domain/shop/machine-rates.ts'
import { distinctNames, nameKey } from '@domain/shop/names.ts'
import type { MachineRates } from '@domain/shop/shop.ts'
import { productAndFamilyNames } from '../../widgets/grid/list/known-names.ts'
import type { ListSpec } from '../../widgets/grid/list/list-spec.ts'
import { t } from './texts.ts'

export const RATES: ListSpec<'rates'> = {
  list: 'rates',
  title: () => t('rates'),
  nameField: 'name',
  usualFields: () => ['name'],
  moreFields: rateFields,
  check: ({ shop }) => ratesCheck(shop),
  doubts: rateDoubts,
  isHeaderRow: namesMachines,
  hints: (field) => t(field === 'name' ? 'rateNameHint' : 'rateHint'),
  placeholder: (field, { rates }) => (field !== 'name' && Object.keys(rates).length > 0 ? t('cannotRun') : ''),
}

/** The shop's machines, and then any other for which a row has a rate or a text: nothing stored is out of sight. */
function rateFields({ shop }: Draft): string[] {
  const rated = new Set(shop.rates.flatMap(({ rates }) => Object.keys(rates)))
  const fields = distinctNames([...shop.machines.map(({ name }) => name), ...rated]).map(rateField)
  const unread = shop.rates.flatMap(({ typed }) => Object.keys(typed).filter((field) => machineRatedBy(field) !== null))
  return [...new Set([...fields, ...unread])]
}

/** Machines that are called by numbers could be rates, unless all of the row is machines. */
function namesMachines([, ...across]: string[], { shop }: Draft): boolean {
  const machines = new Set(distinctNames(shop.machines.map(({ name }) => name)).map(nameKey))
  const named = across.filter((cell) => machines.has(nameKey(cell)))
  return named.some((cell) => /\p{L}/u.test(cell)) || (new Set(named).size === across.length && named.length > 1)
}

function rateDoubts(draft: Draft): (row: MachineRates, field: string) => string {
  const machines = new Set(draft.shop.machines.map(({ name }) => nameKey(name)))
  const names = new Set(productAndFamilyNames(draft).map(nameKey))
  return (row, field) => {
    const machine = machineRatedBy(field)
    if (machine === null) return names.has(nameKey(row.name)) ? '' : t('nameUnknown', { name: row.name })
    return machines.has(nameKey(machine)) || rateIn(row, machine) === null ? '' : t('machineUnknown', { machine })
  }
}
