import type { Translated } from '../../messages/language.ts'
import { NO, YES } from '../../parsing/words.ts'
import type { Wait } from '../../scheduling/terms.ts'
import { OPTIONAL_SHEETS } from '../import/read-settings.ts'

export const WORDS = {
  summary: { en: 'Summary', es: 'Resumen' },
  operations: { en: 'Operations', es: 'Operaciones' },
  unplanned: { en: 'Not scheduled', es: 'Sin programar' },
  onHold: { en: 'On hold', es: 'Retenidas' },
  schedule: { en: 'Schedule', es: 'Programa' },
  method: { en: 'Method', es: 'Método' },
  edited: { en: 'edited', es: 'editado' },
  machine: { en: 'Machine', es: 'Máquina' },
  position: { en: 'Position', es: 'Posición' },
  changeFrom: { en: 'Change from', es: 'Cambio desde' },
  setupStart: { en: 'Set-up start', es: 'Inicio del cambio' },
  start: { en: 'Start', es: 'Inicio' },
  end: { en: 'End', es: 'Fin' },
  setupMinutes: { en: 'Set-up (min)', es: 'Cambio (min)' },
  runMinutes: { en: 'Run time (min)', es: 'Tiempo de producción (min)' },
  lateMinutes: { en: 'Late by (min)', es: 'Retraso (min)' },
  makespan: { en: 'Total time (min)', es: 'Tiempo total (min)' },
  lowerBound: { en: 'Least possible total time (min)', es: 'Tiempo total mínimo posible (min)' },
  utilisation: { en: 'Utilisation', es: 'Utilización' },
  lateOrders: { en: 'Late orders', es: 'Órdenes con retraso' },
  onTime: { en: 'On time', es: 'A tiempo' },
  reason: { en: 'Why it is not scheduled', es: 'Por qué no está programada' },
  cause: { en: 'Cause', es: 'Causa' },
  why: { en: 'Why', es: 'Por qué' },
  made: { en: 'Already made', es: 'Ya fabricado' },
  status: { en: 'Revision or draft', es: 'Revisión o borrador' },
  releasedAt: { en: 'Released', es: 'Publicado' },
  planTitle: { en: 'Title of the plan', es: 'Título del plan' },
  title: { en: 'Title of the schedule', es: 'Título del programa' },
  missing: { en: 'Orders of the plan that it lacks', es: 'Órdenes del plan que le faltan' },
  outOfDate: { en: 'Out of date', es: 'Desactualizado' },
  yes: YES,
  no: NO,
  lot: { en: 'Lot', es: 'Lote' },
  lotQuantity: { en: 'Lot quantity', es: 'Cantidad del lote' },
  setupEnd: { en: 'Set-up end', es: 'Fin del cambio' },
  toolCopy: { en: 'Copy of the tool', es: 'Copia del útil' },
  setter: { en: 'Setter', es: 'Preparador' },
  waitedFor: { en: 'Waited for', es: 'Esperó por' },
  washes: { en: 'Washes', es: 'Lavados' },
  setupWashes: { en: 'the changeover counts as one', es: 'el cambio cuenta como tal' },
  washTime: { en: 'When', es: 'Cuándo' },
  beforeRun: { en: 'before its run', es: 'antes de su marcha' },
  duringRun: { en: 'during its run', es: 'durante su marcha' },

  settings: { en: 'Plan', es: 'Plan' },
  orders: { en: 'Orders', es: 'Órdenes' },
  changeovers: { en: 'Changeovers', es: 'Cambios' },
  machines: { en: 'Machines', es: 'Máquinas' },
  products: { en: 'Products', es: 'Productos' },
  shifts: { en: 'Shifts', es: 'Turnos' },
  downtime: { en: 'Downtime', es: 'Paradas' },
  ...OPTIONAL_SHEETS,
  lots: { en: 'Lots', es: 'Lotes' },
  corner: { en: 'From \\ To (min)', es: 'Desde \\ Hasta (min)' },
  startup: { en: '(start)', es: '(inicio)' },
  open: { en: 'open', es: 'pendiente' },
  started: { en: 'started', es: 'empezada' },
  done: { en: 'done', es: 'terminada' },
  work: { en: 'work', es: 'trabajo' },
  break: { en: 'break', es: 'descanso' },
} satisfies Record<string, Translated>

/** What an operation waited for. */
export const WAIT_WORDS: Record<Wait, Translated> = {
  release: { en: 'release', es: 'liberación' },
  pin: { en: 'pinned start', es: 'inicio fijado' },
  tool: { en: 'tool in use', es: 'útil ocupado' },
  'tool-away': { en: 'tool away', es: 'útil ausente' },
  setter: { en: 'setter', es: 'preparador' },
  'no-pause': { en: 'time to run unbroken', es: 'tiempo sin pausas' },
}

/** Beside each sheet's name, on the first sheet of a whole shop's workbook. */
export const SHEET_HELP = {
  orders: {
    en: 'An ID, a family or product, and a duration or a quantity and rate (units an hour). The rest is optional.',
    es: 'Un código, una familia o producto, y una duración o una cantidad y un ritmo (unidades por hora). Lo demás es opcional.',
  },
  changeovers: {
    en: 'Write the families down and across. Each cell is the minutes from its row to its column; X forbids the change.',
    es: 'Escriba las familias en filas y columnas. Cada celda son los minutos desde su fila hasta su columna; X prohíbe el cambio.',
  },
  machines: {
    en: 'One to a row. Only the name is needed; a speed of 2 is twice as fast.',
    es: 'Una por fila. Basta el nombre; una velocidad de 2 es el doble de rápida.',
  },
  products: {
    en: 'Optional: the family and rate of each product, so that orders need neither.',
    es: 'Opcional: la familia y el ritmo de cada producto, para no repetirlos en las órdenes.',
  },
  shifts: {
    en: 'Optional: such as Mon-Fri, 06:00, 14:00. With none, the shop works round the clock.',
    es: 'Opcional: por ejemplo lun-vie, 06:00, 14:00. Sin turnos, el taller trabaja sin parar.',
  },
  downtime: {
    en: 'Optional: holidays and stops. With no machine, the whole shop stops.',
    es: 'Opcional: festivos y paradas. Sin máquina, para todo el taller.',
  },
  tools: {
    en: 'Optional: the tools of which there is more than one copy.',
    es: 'Opcional: los útiles de los que hay más de una copia.',
  },
  setters: {
    en: 'How many are on duty, and when. Rows that overlap add up.',
    es: 'Cuántos hay y cuándo. Las filas que se solapan se suman.',
  },
  rates: {
    en: 'Units an hour of each product or family on each machine. A blank is a machine that cannot run it.',
    es: 'Unidades por hora de cada producto o familia en cada máquina. En blanco, esa máquina no puede hacerlo.',
  },
  lots: {
    en: 'The first lots of the orders that were split by hand, pinned or begun. The others follow from the lot size.',
    es: 'Los primeros lotes de las órdenes divididas a mano, fijadas o empezadas. Los demás salen del tamaño de lote.',
  },
} satisfies Record<string, Translated>
