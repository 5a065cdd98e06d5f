import type { ListName, Lists } from '../domain/editing/draft.ts'
import { newOrder } from '../domain/orders/plan.ts'
import { newDowntime, newMachine, newProduct, newShift } from '../domain/shop/shop.ts'
import type { Translated } from '../messages/language.ts'

export type FieldKind =
  | 'text'
  | 'machine'
  | 'machines'
  | 'names'
  | 'duration'
  | 'amount'
  | 'rate'
  | 'percent'
  | 'factor'
  | 'priority'
  | 'status'
  /** A date that, with no time, means the start of its day. */
  | 'start'
  /** A date that, with no time, means the end of its day. */
  | 'end'
  | 'time'
  | 'days'
  | 'shift-kind'

const NUMERIC_KINDS: FieldKind[] = ['duration', 'amount', 'rate', 'percent', 'factor', 'priority']

export function isTextKind(kind: FieldKind): boolean {
  return kind === 'text' || kind === 'machine' || kind === 'machines' || kind === 'names'
}

export function isDateKind(kind: FieldKind): boolean {
  return kind === 'start' || kind === 'end'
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
  'key' | 'typed' | 'attributes' | 'lastAttributes'
>

const field = (kind: FieldKind, en: string, es: string): Field => ({ kind, label: { en, es } })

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
  },
  machines: {
    name: field('text', 'Machine', 'Máquina'),
    speed: field('factor', 'Speed', 'Velocidad'),
    lastFamily: field('text', 'Last family', 'Última familia'),
    availableFrom: field('start', 'Available from', 'Disponible desde'),
    families: field('names', 'Families', 'Familias'),
  },
  products: {
    code: field('text', 'Product', 'Producto'),
    family: field('text', 'Family', 'Familia'),
    rate: field('rate', 'Rate', 'Ritmo'),
  },
  shifts: {
    days: field('days', 'Days', 'Días'),
    from: field('time', 'From', 'Desde'),
    to: field('time', 'To', 'Hasta'),
    machine: field('machine', 'Machine', 'Máquina'),
    kind: field('shift-kind', 'Kind', 'Tipo'),
  },
  downtime: {
    from: field('start', 'From', 'Desde'),
    to: field('end', 'To', 'Hasta'),
    machine: field('machine', 'Machine', 'Máquina'),
    reason: field('text', 'Reason', 'Motivo'),
  },
}

export const LIST_NAMES = Object.keys(FIELDS) as ListName[]

export const NEW_ROW: { [List in ListName]: () => Lists[List] } = {
  orders: newOrder,
  machines: newMachine,
  products: newProduct,
  shifts: newShift,
  downtime: newDowntime,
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

export function fieldsOf(list: ListName): Record<string, Field> {
  return FIELDS[list]
}

export function kindOf(list: ListName, fieldName: string): FieldKind {
  return fieldsOf(list)[fieldName]?.kind ?? 'text'
}
