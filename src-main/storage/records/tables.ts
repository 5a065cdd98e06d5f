import type { ChangeoverRow, ChangeoverTable } from '../../domain/changeovers/changeover-table.ts'
import type { Order, PlanHeader } from '../../domain/orders/plan.ts'
import type { WorkEntry } from '../../domain/orders/work-entry.ts'
import type { Colour } from '../../domain/shop/colours.ts'
import type {
  Downtime,
  Machine,
  MachineRates,
  Product,
  SetterShift,
  Shift,
  Shop,
  Tool,
} from '../../domain/shop/shop.ts'
import type { Connection } from '../connection.ts'
import { columnOf, ListTable, type ListShape } from './list-table.ts'
import type { ScheduleRecord } from './records.ts'

/** Demands a column for every field, so that a field added to the model cannot go unstored. */
type Columns<Item, Elsewhere extends keyof Item = never> = Record<Exclude<keyof Item, Elsewhere>, 'value' | 'json'>

export type ShopRow = Pick<Shop, 'timeZone' | 'combine' | 'toolKind' | 'priorityMeans'> & { key: string }

const ROW = { key: 'value', typed: 'json' } as const
const SHOP: Columns<ShopRow> = {
  key: 'value',
  timeZone: 'value',
  combine: 'value',
  toolKind: 'json',
  priorityMeans: 'value',
}
const MACHINE: Columns<Machine> = {
  ...ROW,
  name: 'value',
  speed: 'value',
  lastFamily: 'value',
  lastAttributes: 'json',
  availableFrom: 'value',
  families: 'json',
  noPause: 'json',
  washEvery: 'value',
  washTakes: 'value',
  changeoverWashes: 'json',
  rate: 'value',
  ownShiftsOnly: 'json',
}
const PRODUCT: Columns<Product> = {
  ...ROW,
  code: 'value',
  family: 'value',
  rate: 'value',
  attributes: 'json',
  lotSize: 'value',
  noPause: 'json',
  description: 'value',
  machines: 'json',
  cycleTime: 'value',
  cavities: 'value',
}
const MACHINE_RATES: Columns<MachineRates> = { ...ROW, name: 'value', rates: 'json' }
const HOURS = { date: 'value', days: 'json', from: 'value', to: 'value' } as const
const SHIFT: Columns<Shift> = { ...ROW, ...HOURS, machine: 'value', kind: 'value' }
const DOWNTIME: Columns<Downtime> = {
  ...ROW,
  from: 'value',
  to: 'value',
  machine: 'value',
  reason: 'value',
  tool: 'value',
}
const TOOL: Columns<Tool> = { ...ROW, name: 'value', copies: 'value' }
const SETTER_SHIFT: Columns<SetterShift> = { ...ROW, ...HOURS, count: 'value' }
const COLOUR: Columns<Colour> = {
  basis: 'value',
  attribute: 'value',
  name: 'value',
  hue: 'value',
  stripe: 'value',
  chosen: 'json',
}
const CHANGEOVER_TABLE: Columns<ChangeoverTable, 'rows'> = {
  key: 'value',
  basis: 'value',
  attribute: 'value',
  machine: 'value',
  mode: 'value',
  fallback: 'value',
  needsSetter: 'json',
  rules: 'json',
}
const CHANGEOVER_ROW: Columns<ChangeoverRow> = { label: 'value', startup: 'json', cells: 'json' }
const PLAN: Columns<PlanHeader> = {
  key: 'value',
  name: 'value',
  start: 'value',
  objective: 'value',
  follows: 'value',
  released: 'value',
  releases: 'json',
  machineStates: 'json',
  setupsBegun: 'json',
  handover: 'json',
  washes: 'json',
  predatesRecord: 'json',
}
const WORK_ENTRY: Columns<WorkEntry> = {
  key: 'value',
  orderKey: 'value',
  machineKey: 'value',
  orderId: 'value',
  product: 'value',
  family: 'value',
  attributes: 'json',
  due: 'value',
  setupStart: 'value',
  start: 'value',
  end: 'value',
  setupSeconds: 'value',
  runSeconds: 'value',
  made: 'value',
  outOf: 'value',
  state: 'value',
  source: 'value',
  opening: 'json',
  toolCopy: 'value',
  setter: 'value',
}
const ORDER: Columns<Order, 'lot'> = {
  ...ROW,
  id: 'value',
  product: 'value',
  family: 'value',
  attributes: 'json',
  duration: 'value',
  quantity: 'value',
  rate: 'value',
  done: 'value',
  percentDone: 'value',
  due: 'value',
  release: 'value',
  priority: 'value',
  machines: 'json',
  pinnedMachine: 'value',
  pinnedStart: 'value',
  status: 'value',
  customer: 'value',
  notes: 'value',
  lotSize: 'value',
  noPause: 'json',
  onHold: 'json',
  holdStatus: 'value',
  lots: 'json',
}
const SCHEDULE: Columns<ScheduleRecord, 'planKey'> = {
  key: 'value',
  name: 'value',
  createdAt: 'value',
  inputKey: 'value',
  contentKey: 'value',
  fingerprint: 'value',
  method: 'value',
  settings: 'json',
  edited: 'json',
  basedOn: 'value',
  origin: 'json',
  lowerBound: 'value',
  provenOptimal: 'json',
  seconds: 'value',
  cancelled: 'json',
}

export interface Tables {
  shop: ListTable<ShopRow>
  machines: ListTable<Machine>
  products: ListTable<Product>
  rates: ListTable<MachineRates>
  shifts: ListTable<Shift>
  downtime: ListTable<Downtime>
  tools: ListTable<Tool>
  setters: ListTable<SetterShift>
  colours: ListTable<Colour>
  changeovers: ListTable<ChangeoverTable>
  changeoverRows: ListTable<ChangeoverRow>
  plans: ListTable<PlanHeader>
  orders: ListTable<Order>
  record: ListTable<WorkEntry>
  schedules: ListTable<ScheduleRecord>
}

const SHAPES = {
  shop: { table: 'shop', fields: SHOP },
  machines: { table: 'machines', fields: MACHINE },
  products: { table: 'products', fields: PRODUCT },
  rates: { table: 'machine_rates', fields: MACHINE_RATES },
  shifts: { table: 'shifts', fields: SHIFT },
  downtime: { table: 'downtime', fields: DOWNTIME },
  tools: { table: 'tools', fields: TOOL },
  setters: { table: 'setter_shifts', fields: SETTER_SHIFT },
  colours: { table: 'colours', fields: COLOUR },
  changeovers: { table: 'changeover_tables', fields: CHANGEOVER_TABLE },
  changeoverRows: { table: 'changeover_rows', owner: 'table_key', fields: CHANGEOVER_ROW },
  plans: { table: 'plans', fields: PLAN },
  orders: { table: 'orders', owner: 'plan_key', fields: ORDER },
  record: { table: 'work_entries', owner: 'plan_key', fields: WORK_ENTRY },
  schedules: { table: 'schedules', owner: 'plan_key', fields: SCHEDULE },
} satisfies Record<keyof Tables, ListShape>

export function tablesOf(database: Connection): Tables {
  const tables = Object.entries(SHAPES).map(([name, shape]) => [name, new ListTable(database, shape)])
  return Object.fromEntries(tables) as Tables
}

/** By table. */
export function jsonColumns(): [string, string[]][] {
  return Object.values(SHAPES).map(({ table, fields }) => [
    table,
    Object.entries(fields).flatMap(([field, kind]) => (kind === 'json' ? columnOf(field) : [])),
  ])
}
