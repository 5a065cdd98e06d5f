import type { ListName, Lists } from '../domain/editing/draft.ts'
import { newOrder } from '../domain/orders/plan.ts'
import {
  newDowntime,
  newMachine,
  newMachineRates,
  newProduct,
  newSetterShift,
  newShift,
  newTool,
} from '../domain/shop/shop.ts'
import { machineRatedBy } from '../domain/shop/machine-rates.ts'
import type { Translated } from '../messages/language.ts'

export type FieldKind =
  | 'text'
  | 'machine'
  | 'machines'
  | 'names'
  | 'duration'
  /** A duration so long that a bare number is hours. */
  | 'interval'
  /** A duration so short that a bare number is seconds, and that parts of one count. */
  | 'cycle'
  | 'amount'
  /** A whole number, from 0. */
  | 'count'
  | 'yes-no'
  | 'rate'
  | 'percent'
  | 'factor'
  | 'priority'
  | 'status'
  /** A date that, with no time, means the start of its day. */
  | 'start'
  /** A date that, with no time, means the end of its day. */
  | 'end'
  /** A date on the shop's wall, with no time. */
  | 'day'
  | 'time'
  | 'days'
  | 'shift-kind'

const NUMERIC_KINDS: FieldKind[] = [
  'duration',
  'interval',
  'cycle',
  'amount',
  'count',
  'rate',
  'percent',
  'factor',
  'priority',
]

export function isTextKind(kind: FieldKind): boolean {
  return kind === 'text' || kind === 'machine' || kind === 'machines' || kind === 'names'
}

export function isDateKind(kind: FieldKind): boolean {
  return kind === 'start' || kind === 'end' || kind === 'day'
}

export function isNumericKind(kind: FieldKind): boolean {
  return NUMERIC_KINDS.includes(kind)
}

export interface Field {
  kind: FieldKind
  /** Its header in the files that Changeover writes. */
  label: Translated
}

export type FieldName<List extends ListName> = Exclude<
  keyof Lists[List],
  'key' | 'typed' | 'attributes' | 'lastAttributes' | 'lots' | 'lot' | 'rates' | 'holdStatus'
>

const field = (kind: FieldKind, en: string, es: string): Field => ({ kind, label: { en, es } })

const lotSize = field('amount', 'Lot size', 'Tamaño de lote')
const noPause = field('yes-no', 'No pause', 'Sin pausa')
const date = field('day', 'Date', 'Fecha')

/** The columns of each list, in the order in which they are written. */
export const FIELDS: { [List in ListName]: Record<FieldName<List>, Field> } = {
  orders: {
    id: field('text', 'Order', 'Orden'),
    product: field('text', 'Product', 'Producto'),
    family: field('text', 'Family', 'Familia'),
    duration: field('duration', 'Duration', 'Duración'),
    quantity: field('amount', 'Quantity', 'Cantidad'),
    rate: field('rate', 'Rate', 'Ritmo'),
    done: field('amount', 'Quantity done', 'Cantidad hecha'),
    percentDone: field('percent', '% done', '% hecho'),
    due: field('end', 'Due', 'Entrega'),
    release: field('start', 'Release', 'Liberación'),
    priority: field('priority', 'Priority', 'Prioridad'),
    machines: field('machines', 'Machines', 'Máquinas'),
    pinnedMachine: field('machine', 'Pinned machine', 'Máquina fijada'),
    pinnedStart: field('start', 'Pinned start', 'Inicio fijado'),
    status: field('status', 'Status', 'Estado'),
    customer: field('text', 'Customer', 'Cliente'),
    notes: field('text', 'Notes', 'Notas'),
    lotSize,
    noPause,
    onHold: field('yes-no', 'On hold', 'Retenida'),
  },
  machines: {
    name: field('text', 'Machine', 'Máquina'),
    speed: field('factor', 'Speed', 'Velocidad'),
    lastFamily: field('text', 'Last family', 'Última familia'),
    availableFrom: field('start', 'Available from', 'Disponible desde'),
    families: field('names', 'Families', 'Familias'),
    noPause,
    washEvery: field('interval', 'Wash every', 'Lavado cada'),
    washTakes: field('duration', 'Wash takes', 'Duración del lavado'),
    changeoverWashes: field('yes-no', 'Changeover counts as wash', 'El cambio cuenta como lavado'),
    rate: field('rate', 'Rate', 'Ritmo'),
    ownShiftsOnly: field('yes-no', 'Own shifts only', 'Solo sus turnos'),
  },
  products: {
    code: field('text', 'Product', 'Producto'),
    family: field('text', 'Family', 'Familia'),
    rate: field('rate', 'Rate', 'Ritmo'),
    lotSize,
    noPause,
    description: field('text', 'Description', 'Descripción'),
    machines: field('machines', 'Machines', 'Máquinas'),
    cycleTime: field('cycle', 'Cycle time', 'Tiempo de ciclo'),
    cavities: field('count', 'Cavities', 'Cavidades'),
  },
  // Each machine has a column too: see `rateField`.
  rates: { name: field('text', 'Product or family', 'Producto o familia') },
  shifts: {
    days: field('days', 'Days', 'Días'),
    from: field('time', 'From', 'Desde'),
    to: field('time', 'To', 'Hasta'),
    machine: field('machine', 'Machine', 'Máquina'),
    kind: field('shift-kind', 'Kind', 'Tipo'),
    date,
  },
  downtime: {
    from: field('start', 'From', 'Desde'),
    to: field('end', 'To', 'Hasta'),
    machine: field('machine', 'Machine', 'Máquina'),
    reason: field('text', 'Reason', 'Motivo'),
    tool: field('text', 'Tool', 'Útil'),
  },
  tools: {
    name: field('text', 'Tool', 'Útil'),
    copies: field('count', 'Copies', 'Copias'),
  },
  setters: {
    days: field('days', 'Days', 'Días'),
    from: field('time', 'From', 'Desde'),
    to: field('time', 'To', 'Hasta'),
    count: field('count', 'Setters', 'Preparadores'),
    date,
  },
}

/** A column that only files have. It is read together with others, and `fills` a field of the row. */
export interface FileField extends Field {
  fills?: string
}

const durationUnit = field('text', 'Unit of time', 'Unidad de tiempo')
const rateUnit = field('text', 'Unit of the rate', 'Unidad del ritmo')
const cycle = {
  durationUnit,
  rateUnit,
  cycleTime: { ...FIELDS.products.cycleTime, fills: 'rate' },
  cavities: FIELDS.products.cavities,
}
const hours = {
  hours: field('text', 'From and to', 'Desde y hasta'),
  length: field('interval', 'Length', 'Duración'),
  lastDate: field('day', 'Last date', 'Última fecha'),
}

export const FILE_FIELDS: Record<ListName, Record<string, FileField>> = {
  orders: {
    lineItem: field('text', 'Line item', 'Posición del pedido'),
    remaining: { ...field('amount', 'Quantity left', 'Cantidad pendiente'), fills: 'done' },
    ...cycle,
    quantityUnit: field('text', 'Unit of the quantity', 'Unidad de la cantidad'),
    dueTime: field('time', 'Time of day due', 'Hora de entrega'),
    releaseTime: field('time', 'Time of day of release', 'Hora de liberación'),
    pinnedStartTime: field('time', 'Time of day pinned', 'Hora fijada'),
  },
  machines: {
    ...cycle,
    availableFromTime: field('time', 'Time of day available', 'Hora de disponibilidad'),
    lastWashed: field('start', 'Unwashed since', 'Sin lavar desde'),
  },
  products: { durationUnit, rateUnit },
  rates: {
    machine: field('machines', 'Machine', 'Máquina'),
    rate: FIELDS.products.rate,
    ...cycle,
    family: FIELDS.products.family,
    description: FIELDS.products.description,
  },
  shifts: {
    ...hours,
    shiftName: field('text', 'Name of the shift', 'Nombre del turno'),
    breakFrom: field('text', 'Break start', 'Inicio del descanso'),
    breakTo: field('text', 'Break end or length', 'Fin o duración del descanso'),
  },
  downtime: {
    date,
    fromTime: field('time', 'Time of day from', 'Hora de inicio'),
    toTime: field('time', 'Time of day to', 'Hora de fin'),
    hours: hours.hours,
    length: field('duration', 'Length', 'Duración'),
    durationUnit,
  },
  tools: {},
  setters: hours,
}

/** The columns of the floor's confirmations. A time may have its date in its own cell, or in another column. */
export const CONFIRMATION_FIELDS = {
  id: field('text', 'Order', 'Orden'),
  machine: field('text', 'Machine', 'Máquina'),
  date: field('start', 'Date', 'Fecha'),
  setupDate: field('start', 'Set-up date', 'Fecha de preparación'),
  setupStart: field('start', 'Set-up start', 'Inicio de preparación'),
  startDate: field('start', 'Start date', 'Fecha de inicio'),
  start: field('start', 'Start', 'Inicio'),
  endDate: field('start', 'End date', 'Fecha de fin'),
  end: field('start', 'End', 'Fin'),
  made: field('amount', 'Quantity made', 'Cantidad hecha'),
  percent: field('percent', '% done', '% hecho'),
  final: field('status', 'Finished', 'Terminada'),
  cancelled: field('status', 'Cancelled', 'Anulada'),
}

export type ConfirmationField = keyof typeof CONFIRMATION_FIELDS

const OPTIONAL_FIELDS: { [List in ListName]?: FieldName<List>[] } = {
  orders: ['lotSize', 'noPause', 'onHold'],
  machines: ['noPause', 'washEvery', 'washTakes', 'changeoverWashes', 'rate', 'ownShiftsOnly'],
  products: ['lotSize', 'noPause', 'description', 'machines', 'cycleTime', 'cavities'],
  shifts: ['date'],
  downtime: ['tool'],
  setters: ['date'],
}

/** The columns that only a shop which uses them has. They are written last, and outlast a file that lacks them. */
export function isOptionalField(list: ListName, fieldName: string): boolean {
  return (OPTIONAL_FIELDS[list] as string[] | undefined)?.includes(fieldName) ?? false
}

export const LIST_NAMES = Object.keys(FIELDS) as ListName[]

export const NEW_ROW: { [List in ListName]: () => Lists[List] } = {
  orders: newOrder,
  machines: newMachine,
  products: newProduct,
  rates: newMachineRates,
  shifts: newShift,
  downtime: newDowntime,
  tools: newTool,
  setters: newSetterShift,
}

const ATTRIBUTE_PREFIX = 'attribute:'

/** The field that holds an attribute of an order or product, or a machine's last value of it. */
export function attributeField(name: string): string {
  return ATTRIBUTE_PREFIX + name
}

export function attributeNamedBy(fieldName: string): string | null {
  return fieldName.startsWith(ATTRIBUTE_PREFIX) ? fieldName.slice(ATTRIBUTE_PREFIX.length) : null
}

export function hasAttributes(list: string): boolean {
  return list === 'orders' || list === 'products' || list === 'machines'
}

export function fieldsOf(list: ListName | 'confirmations'): Record<string, Field> {
  return list === 'confirmations' ? CONFIRMATION_FIELDS : FIELDS[list]
}

/** All that a column of such a sheet can be, besides an attribute or a machine's rate. */
export function columnFieldsOf(list: ListName | 'confirmations'): Record<string, Field> {
  return list === 'confirmations' ? CONFIRMATION_FIELDS : { ...FIELDS[list], ...FILE_FIELDS[list] }
}

export function isFileField(list: ListName, fieldName: string): boolean {
  return Object.hasOwn(FILE_FIELDS[list], fieldName)
}

export function kindOf(list: ListName | 'confirmations', fieldName: string): FieldKind {
  const known = fieldsOf(list)[fieldName] ?? (list === 'confirmations' ? undefined : FILE_FIELDS[list][fieldName])
  return known?.kind ?? (machineRatedBy(fieldName) === null ? 'text' : 'rate')
}
