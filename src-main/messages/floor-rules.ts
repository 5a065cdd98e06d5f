// Tools, setters, washes, runs that may not pause, and lots.
import type { Translated } from './language.ts'

export const floorRuleFaults = {
  'in-setter-row': { en: 'Setters, row {row}: {cause}', es: 'Preparadores, fila {row}: {cause}' },
  'in-tool-row': { en: 'Tools, row {row}: {cause}', es: 'Útiles, fila {row}: {cause}' },
  'wash-length-missing': {
    en: 'Say how long a wash takes, or clear how often it is due.',
    es: 'Indique cuánto dura un lavado, o borre cada cuánto toca.',
  },
  'wash-interval-missing': {
    en: 'Say how often a wash is due, or clear how long it takes.',
    es: 'Indique cada cuánto toca un lavado, o borre cuánto dura.',
  },
  'too-many-lots': {
    en: 'That would make {count} orders and lots; a plan holds at most {limit}. Use larger lots: order {order} alone has {most}.',
    es: 'Serían {count} órdenes y lotes, y un plan admite como máximo {limit}. Use lotes más grandes: solo la orden {order} tiene {most}.',
  },
  'too-many-setters': {
    en: 'That would put {count} setters on duty at once; a shop has at most {limit}. Rows that overlap add up.',
    es: 'Habría {count} preparadores a la vez y un taller admite como máximo {limit}. Las filas que se solapan se suman.',
  },
  'pins-share-tool': {
    en: 'Its pin needs {tool} while order {other} has it. Move one of the two, or list another copy of the tool.',
    es: 'Su fijación necesita {tool} mientras lo tiene la orden {other}. Mueva una de las dos o anote otra copia del útil.',
  },
  'pin-tool-away': {
    en: 'It is pinned to a time when {tool} is away. Move the pin, or shorten the absence.',
    es: 'Está fijada a una hora en que {tool} no está disponible. Mueva la fijación o acorte la ausencia.',
  },
  'pin-would-pause': {
    en: 'It may not pause, but from its pinned start it cannot end before {machine} stops. Move the pin earlier.',
    es: 'No admite pausas, pero desde su inicio fijado no termina antes de que pare {machine}. Adelante la fijación.',
  },
  'pin-no-resources': {
    en: 'No allowed set-up can be finished by its pinned start with the setters and tools that other pins leave free. Move a pin.',
    es: 'Ningún cambio permitido termina antes de su inicio fijado con los preparadores y útiles que dejan libres las otras fijaciones. Mueva una fijación.',
  },
  'tool-not-there': {
    en: 'It needs {tool}, which is not back in time on any machine. Give its absence an end, or an earlier one, on the Calendar.',
    es: 'Necesita {tool}, que no vuelve a tiempo para ninguna máquina. Ponga o adelante el fin de su ausencia en el Calendario.',
  },
  'tool-no-copy': {
    en: 'It needs {tool}, which is listed with no copies. Correct the number under Changeovers.',
    es: 'Necesita {tool}, que figura sin ninguna copia. Corrija el número en Cambios.',
  },
  'no-setter': {
    en: 'Its changeover needs a setter, and none is on duty in the working hours of {machines}. Add setters on the Calendar.',
    es: 'Su cambio necesita un preparador y no hay ninguno en el horario de {machines}. Añada preparadores en el Calendario.',
  },
  'no-stretch': {
    en: 'It may not pause, and its run of {run} is longer than any stretch without a stop on {machines}. Cut it into smaller lots, or lengthen a shift.',
    es: 'No admite pausas y sus {run} de marcha superan el tramo más largo sin paradas de {machines}. Divídala en lotes más pequeños o alargue un turno.',
  },
  'run-outlasts-wash': {
    en: 'It may not pause, and its run of {run} is longer than the time between washes on {machines}. Cut it into smaller lots.',
    es: 'No admite pausas y sus {run} de marcha superan el tiempo entre lavados de {machines}. Divídala en lotes más pequeños.',
  },
  'wash-fits-no-shift': {
    en: 'It needs a wash that is longer than any stretch without a stop on {machines}. Shorten the wash, or lengthen a shift.',
    es: 'Necesita un lavado más largo que cualquier tramo sin paradas de {machines}. Acorte el lavado o alargue un turno.',
  },
  'too-many-washes': {
    en: 'Its run would be washed more than {limit} times on {machines}. Check how often a wash is due.',
    es: 'Su marcha se lavaría más de {limit} veces en {machines}. Revise cada cuánto toca un lavado.',
  },
  'split-out-of-range': {
    en: 'The first lot must be more than {least} and less than {most}.',
    es: 'El primer lote debe ser mayor que {least} y menor que {most}.',
  },
  'split-needs-quantity': {
    en: 'Order {order} has begun and has no quantity, so its lots cannot be changed. Give it a quantity first.',
    es: 'La orden {order} ya empezó y no tiene cantidad, así que no se pueden cambiar sus lotes. Indique antes su cantidad.',
  },
} satisfies Record<string, Translated>
