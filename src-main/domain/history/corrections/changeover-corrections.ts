import { MINUTE } from '../../calendar/time.ts'
import { isBlankTable, isTwin, subjectOf, type ChangeoverTable } from '../../changeovers/changeover-table.ts'
import { cachedNameKey, nameKey } from '../../shop/names.ts'
import type { Shop } from '../../shop/shop.ts'
import { partsFinder, type ChangeoverPart } from '../changeover-parts.ts'
import { holdsIdleTime } from '../machine-turns.ts'
import { casesOf, type Correction, type Target } from './correction.ts'
import type { ReportedChangeover } from './evidence.ts'
import { sharedVerdict, verdictOn, type Case, type Verdict } from './verdict.ts'

interface ChangeoverCase extends Case {
  part: ChangeoverPart
  pair: string
}

/** With fewer, a matrix's default is left alone and each pair gets a cell of its own. */
const PAIRS_FOR_A_DEFAULT = 3

export function changeoverCorrections(shop: Shop, reported: readonly ReportedChangeover[]): Correction[] {
  const byTable = Map.groupBy(attributed(shop, reported), ({ part }) => part.table)
  return [...byTable].flatMap(([table, cases]) => {
    if (table.mode === 'differs') return sharedOrOwn(shop, table, cases, (all) => sharedVerdict(all, pairOf))

    // Under a time per unit of difference, a new default would shift every pair of numbers too.
    const byDefault = cases.filter(({ part }) => part.isDefault && table.rules.perUnit === null)
    const verdict = sharedVerdict(byDefault, machineOf) && sharedVerdict(byDefault, pairOf)
    const isDefaultOff = verdict !== null && new Set(verdict.agreeing.map(pairOf)).size >= PAIRS_FOR_A_DEFAULT
    const byPair = Map.groupBy(isDefaultOff ? cases.filter(({ part }) => !part.isDefault) : cases, pairOf)
    return [
      ...(isDefaultOff ? [correctionOf(verdict, table.machine, 'default')] : []),
      ...[...byPair.values()].flatMap((ofPair) => sharedOrOwn(shop, table, ofPair, verdictOn)),
    ]
  })
}

const pairOf = ({ pair }: ChangeoverCase): string => pair
const machineOf = ({ machine }: ChangeoverCase): string => machine

/** The changeovers in which one thing changed. Where several did, nothing tells whose time was wrong. */
function attributed(shop: Shop, reported: readonly ReportedChangeover[]): ChangeoverCase[] {
  const partsOf = partsFinder(shop)
  const keyOf = cachedNameKey()
  const names = new Map(shop.machines.map(({ key, name }) => [key, name]))
  return reported.flatMap(({ machineKey, from, to, at, orderId, seconds, isGap }) => {
    const machine = names.get(machineKey)
    const [part, another] = machine ? partsOf(machine, from, to) : []
    if (!machine || !part || another || part.seconds === null || part.from === '') return []
    const isIdle = isGap && holdsIdleTime(seconds, part.seconds)
    const pair = `${keyOf(part.from)} ${keyOf(part.to)}`
    return { at, orderId, machine, seconds, stated: part.seconds, isIdle, part, pair }
  })
}

/** For the table itself if the machines that use it agree; else for each machine that differs, in a table of its own. */
function sharedOrOwn(
  shop: Shop,
  table: ChangeoverTable,
  cases: readonly ChangeoverCase[],
  judge: (cases: readonly ChangeoverCase[]) => Verdict<ChangeoverCase> | null,
): Correction[] {
  const kind = table.mode === 'differs' ? 'default' : 'pair'
  const shared = sharedVerdict(cases, machineOf) && judge(cases)
  if (shared) return [correctionOf(shared, table.machine, kind)]
  return [...Map.groupBy(cases, machineOf)].flatMap(([machine, ofMachine]) => {
    const verdict = judge(ofMachine)
    if (!verdict) return []
    // A change of mode would set aside the cells that the machine's table has, or bring unused ones to life.
    const own = shop.changeovers.find((other) => isTwin(other, { ...table, machine }))
    return own && own.mode !== table.mode && !isBlankTable(own) ? [] : correctionOf(verdict, machine, kind)
  })
}

function correctionOf(verdict: Verdict<ChangeoverCase>, machine: string, kind: 'pair' | 'default'): Correction {
  const { part, pair, stated } = verdict.cases.at(-1)!
  const { basis, attribute, mode } = part.table
  const table = { basis, attribute, machine }
  const target: Target = kind === 'pair' ? { kind, table, from: part.from, to: part.to } : { kind, table, mode }
  return {
    id: JSON.stringify([subjectOf(table), nameKey(machine), kind === 'pair' ? pair : '']),
    target,
    stated,
    proposed: Math.max(1, Math.round((verdict.ratio * Math.max(1, stated)) / MINUTE)) * MINUTE,
    cases: casesOf(verdict),
  }
}
