import { filledIn, languageOf, type Translated } from '../../messages/language.ts'

const WORDS = {
  plan: { en: 'Plan for {day}', es: 'Plan del {day}' },
  ordinal: { en: 'no. {number}', es: 'n.º {number}' },

  optimize: { en: 'Optimize', es: 'Optimizar' },
  carried: { en: 'Carried over from {day}', es: 'Continuación del {day}' },
  replan: { en: 'Replan {time}', es: 'Reprogramación {time}' },
  afresh: { en: 'Started afresh {time}', es: 'Empezado de nuevo {time}' },
  fittedOne: { en: 'Order {id} fitted in', es: 'Orden {id} encajada' },
  fittedNew: { en: '{added} new orders fitted in', es: '{added} órdenes nuevas encajadas' },
  fittedChange: { en: '1 changed order fitted in', es: '1 orden modificada encajada' },
  fittedChanges: { en: '{changed} changed orders fitted in', es: '{changed} órdenes modificadas encajadas' },
  fittedBoth: { en: '{count} new or changed orders fitted in', es: '{count} órdenes nuevas o modificadas encajadas' },
  updated: { en: 'Brought up to date', es: 'Puesto al día' },
  whatIf: { en: 'What if: {name}', es: 'Supuesto: {name}' },

  stopped: { en: 'after {machines} stopped', es: 'tras la parada de {machines}' },
  toolsAway: { en: 'without {tools}', es: 'sin {tools}' },
  tools: { en: '{count} tools', es: '{count} útiles' },
  restarted: { en: 'after {machines} restarted', es: 'tras el arranque de {machines}' },
  machines: { en: '{count} machines', es: '{count} máquinas' },
  withOrder: { en: 'with order {ids}', es: 'con la orden {ids}' },
  withOrders: { en: 'with orders {ids}', es: 'con las órdenes {ids}' },
  withNew: { en: 'with {count} new orders', es: 'con {count} órdenes nuevas' },
  withChange: { en: 'with 1 changed order', es: 'con 1 orden modificada' },
  withChanges: { en: 'with {count} changed orders', es: 'con {count} órdenes modificadas' },

  makespan: { en: 'finish earliest', es: 'terminar cuanto antes' },
  tardiness: { en: 'due dates first', es: 'primero las entregas' },
  replanned: { en: 'replanned', es: 'reprogramado' },
  edited: { en: 'edited', es: 'editado' },
  unedited: { en: 'not edited', es: 'sin editar' },
  order: { en: '1 order', es: '1 orden' },
  orders: { en: '{count} orders', es: '{count} órdenes' },
  seed: { en: 'seed {seed}', es: 'semilla {seed}' },
  thinking: { en: '{time} of thinking', es: '{time} de cálculo' },
  revision: { en: 'revision {revision}', es: 'revisión {revision}' },

  draft: { en: 'Draft', es: 'Borrador' },
  'in-force': { en: 'Revision {revision}', es: 'Revisión {revision}' },
  current: { en: 'Revision {revision} in force', es: 'Revisión {revision} vigente' },
  superseded: { en: 'Superseded revision {revision}', es: 'Revisión {revision} sustituida' },
  withdrawn: { en: 'Withdrawn revision {revision}', es: 'Revisión {revision} retirada' },
} satisfies Record<string, Translated>

export type Say = (word: keyof typeof WORDS, params?: Record<string, string | number>) => string

/** Titles are worded here and not on a screen, so that exports have the very same. */
export function wordsIn(locale: string): Say {
  const language = languageOf(locale)
  return (word, params = {}) => filledIn(WORDS[word][language], (name) => String(params[name]))
}

export function joined(parts: readonly string[]): string {
  return parts.filter((part) => part !== '').join(', ')
}

/** The title itself if nothing has it yet, or else with the first number that is free. It is taken from then on. */
export function claim(taken: Set<string>, title: string, say: Say): string {
  let free = title
  for (let number = 2; taken.has(free); number++) free = joined([title, say('ordinal', { number })])
  taken.add(free)
  return free
}
