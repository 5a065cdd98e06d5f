// Worded here and not on a screen, so that the list, the paper, the workbook and the command line say the very same.
import { filledIn, languageOf, type Translated } from '../../../messages/language.ts'
import type { Instant, Seconds } from '../../calendar/time.ts'
import type { Format } from '../../format.ts'

const WORDS = {
  impossible: { en: 'Cannot be on time', es: 'No puede llegar' },
  tool: { en: 'Waits for a tool', es: 'Espera un útil' },
  setter: { en: 'Waits for a setter', es: 'Espera un preparador' },
  unplanned: { en: 'Not scheduled', es: 'Sin programar' },
  capacity: { en: 'Capacity', es: 'Capacidad' },

  finished: { en: 'It was finished on {end}, after it was due.', es: 'Se terminó el {end}, después de su entrega.' },
  overdue: {
    en: 'It was already due when this schedule began, on {start}.',
    es: 'Su entrega ya había vencido al empezar este programa, el {start}.',
  },
  underWay: {
    en: 'It is under way on {machine}, and what is left of it takes until {end}.',
    es: 'Está en marcha en {machine}, y lo que le falta dura hasta el {end}.',
  },
  releasedLate: {
    en: 'It may not start before {start}, and is due by then.',
    es: 'No puede empezar antes del {start}, y para entonces ya ha vencido.',
  },
  pinnedLate: {
    en: 'It is pinned to start on {start}, and is due by then.',
    es: 'Su inicio está fijado el {start}, y para entonces ya ha vencido.',
  },
  withStop: {
    en: '{reason} {machine} is stopped from {from} to {to}.',
    es: '{reason} {machine} tiene una parada del {from} al {to}.',
  },

  needs: { en: '{where} {what} needs {need}, and {left}.', es: '{where} {what}necesita {need}, y {left}.' },
  needsHere: {
    en: '{where} {what} needs {need}, and {left}; on {other} it could be on time.',
    es: '{where} {what}necesita {need}, y {left}; en {other} podría llegar a tiempo.',
  },
  on: { en: 'On {machine}', es: 'En {machine}' },
  evenOn: { en: 'Even on {machine}, where it would end first,', es: 'Incluso en {machine}, donde acabaría antes,' },
  it: { en: 'it', es: '' },
  lot: { en: 'its lot {number}', es: 'su lote {number} ' },
  including: { en: '{time} with {parts}', es: '{time} con {parts}' },
  setup: { en: 'its set-up', es: 'su cambio' },
  washing: { en: 'washing', es: 'los lavados' },
  waiting: { en: 'waiting', es: 'las esperas' },
  otherLots: { en: 'its other lots', es: 'sus otros lotes' },
  left: { en: 'only {time} are left {when}', es: 'solo dispone de {time} {when}' },
  oneLeft: { en: 'only {time} is left {when}', es: 'solo dispone de {time} {when}' },
  noneLeft: { en: 'no working time is left {when}', es: 'no dispone de horas de trabajo {when}' },
  working: { en: '{time} of working time', es: '{time} de trabajo' },
  beforeDue: { en: 'before it is due', es: 'hasta su entrega' },
  fromRelease: {
    en: 'between its earliest start, {start}, and its due date',
    es: 'entre su inicio más temprano, el {start}, y su entrega',
  },
  fromPin: {
    en: 'between its pinned start, {start}, and its due date',
    es: 'entre su inicio fijado, el {start}, y su entrega',
  },

  alone: {
    en: 'Even with the shop to itself {what} would end on {end}{because}.',
    es: 'Incluso con todo el taller libre {what}acabaría el {end}{because}.',
  },
  asToolAway: { en: ', as it must wait for {tool}', es: ', porque debe esperar a {tool}' },
  asNoSetter: {
    en: ', as its set-up must wait for a setter',
    es: ', porque su cambio debe esperar a un preparador',
  },
  asNoPause: {
    en: ', as it may not pause and fits no stretch before {start}',
    es: ', porque no admite pausas y no cabe en ningún tramo antes del {start}',
  },
  noMachine: {
    en: 'No machine can be set up for it and finish it by its due date.',
    es: 'Ninguna máquina puede hacer el cambio y terminarla antes de su entrega.',
  },
  lots: { en: '{count} lots', es: '{count} lotes' },
  openLots: { en: '{count} remaining lots', es: '{count} lotes restantes' },
  lotsNeed: {
    en: 'On {machine} its {lots} need {need}, and {left}.',
    es: 'En {machine} sus {lots} necesitan {need}, y {left}.',
  },
  lotsNeedMachines: {
    en: 'Its {lots} need at least {need}, and on its {machines} machines together {left}.',
    es: 'Sus {lots} necesitan al menos {need}, y entre sus {machines} máquinas {left}.',
  },
  lotsNeedTool: {
    en: 'Its {lots} need {tool} for at least {need}, and {left}.',
    es: 'Sus {lots} necesitan {tool} al menos {need}, y {left}.',
  },
  copies: { en: 'on its {copies} copies together {left}', es: 'entre sus {copies} copias {left}' },
  lotsDoNotFit: {
    en: 'Even with the shop to itself, not all of its {lots} fit before it is due.',
    es: 'Incluso con todo el taller libre, sus {lots} no caben antes de su entrega.',
  },

  waits: {
    en: 'It waits {waits} on {machines}, and would otherwise be on time.',
    es: 'Espera {waits} en {machines}; sin eso llegaría a tiempo.',
  },
  machineWaits: {
    en: 'It would be on time but for the waits on {machines} up to its turn: {waits}.',
    es: 'Llegaría a tiempo sin las esperas en {machines} hasta su turno: {waits}.',
  },
  missesStretch: {
    en: 'It would be on time but for a wait for a setter on {machines}, which makes a run that may not pause miss its stretch.',
    es: 'Llegaría a tiempo sin una espera por un preparador en {machines}, que hace perder su tramo a una marcha sin pausa.',
  },
  waitFor: { en: '{time} for {what}', es: '{time} por {what}' },
  aSetter: { en: 'a setter', es: 'un preparador' },
  tools: { en: '{count} tools', es: '{count} útiles' },
  machines: { en: '{count} machines', es: '{count} máquinas' },

  behindOne: {
    en: 'On {machine} it stands behind order {order}, which takes {time} and ends on {end}{remark}.',
    es: 'En {machine} va detrás de la orden {order}, que ocupa {time} y acaba el {end}{remark}.',
  },
  behindSeveral: {
    en: 'On {machine} it stands behind {count} orders, which take {time} and end on {end}{remark}.',
    es: 'En {machine} va detrás de {count} órdenes, que ocupan {time} y acaban el {end}{remark}.',
  },
  thatHasStarted: { en: '; that one has started', es: '; esa ya ha empezado' },
  thatIsLessUrgent: { en: '; that one is not due as soon', es: '; esa no vence tan pronto' },
  oneLessUrgent: { en: '; 1 of them is not due as soon', es: '; 1 de ellas no vence tan pronto' },
  allLessUrgent: { en: '; none of them is due as soon', es: '; ninguna vence tan pronto' },
  someLessUrgent: { en: '; {count} of them are not due as soon', es: '; {count} de ellas no vencen tan pronto' },
} satisfies Record<string, Translated>

/** A sentence or a part of one, as plain data. A list is joined with "and". */
export interface Phrase {
  word: keyof typeof WORDS
  params: Record<string, Param>
}

type Param = string | number | { seconds: Seconds } | { instant: Instant } | Phrase | Param[]

export function phrase(word: Phrase['word'], params: Phrase['params'] = {}): Phrase {
  return { word, params }
}

export function phraseText({ word, params }: Phrase, format: Format): string {
  const language = languageOf(format.locale)
  const write = (param: Param): string => {
    if (typeof param !== 'object') return String(param)
    if (Array.isArray(param)) return new Intl.ListFormat(format.locale).format(param.map(write))
    if ('seconds' in param) return format.duration(param.seconds)
    return 'instant' in param ? format.dayTime(param.instant) : phraseText(param, format)
  }
  return filledIn(WORDS[word][language], (name) => write(params[name]))
}
