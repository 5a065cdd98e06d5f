import type { ListName } from '../domain/editing/draft.ts'
import type { Translated } from '../messages/language.ts'

/** A table with headers: one of the lists, changeovers written as one pair to a row, or the floor's confirmations. */
export type Shape = ListName | 'pairs' | 'confirmations'

const names = (en: string, es: string): Translated => ({ en, es })

const order = names(
  'order, prod order, production order, work order, manufacturing order, process order, shop order, job, wo, mo, aufnr, id, ?batch, ?lot, ?task, ?reference, ?sales order, ?po, ?no, ?name',
  'orden, orden de fabricación, orden de producción, orden de trabajo, orden fab, op, of, ot, ot sap, pedido, trabajo, id, ?lote, ?tarea, ?referencia, ?ref, ?número, ?código',
)
const product = names(
  'product, material, item, sku, item to manufacture, part, article, matnr, produkt, production item, finished good, ?code, ?reference, ?model',
  'producto, artículo, material, sku, item, ?código, ?referencia, ?ref, ?pieza, ?modelo',
)
const family = names(
  'family, product family, setup family, changeover family, setup group, changeover group, group, product group, grade, mould, mold, colour, color, die, ?tool, ?material group, ?category, ?flavour, ?flavor, ?recipe',
  'familia, familia de producto, grupo, color, troquel, molde, ?formato, ?categoría, ?sabor, ?receta, ?utillaje',
)
const rate = names(
  'rate, run rate, production rate, throughput, uph, ?speed, ?output, ?line speed, ?machine speed',
  'ritmo, cadencia, tasa, tasa de producción, ritmo de producción, ?velocidad, ?rendimiento, ?productividad',
)
const machine = names(
  'machine, resource, work center, work centre, workstation, line, production line, arbpl, equipment, press, ?station',
  'máquina, línea, centro de trabajo, puesto de trabajo, recurso, línea de producción, maq, equipo, prensa, ?puesto',
)
const beginning = names(
  'from, start, start time, starts, begin, begins, start date, from date, date from, since',
  'desde, inicio, hora de inicio, fecha de inicio, fecha desde, comienzo, entrada, de',
)
const ending = names(
  'to, end, end time, ends, until, finish, end date, to date, date to, stop',
  'hasta, fin, hora de fin, fecha de fin, fecha hasta, final, salida, término, a',
)
const days = names(
  'days, day, weekdays, weekday, day of week, days of week, days or date, working days',
  'días, día, días de la semana, día de la semana, días o fecha, días laborables',
)
const tool = names(
  'tool, mould, mold, die, tooling, tools, moulds, molds, dies, ?cylinder, ?fixture, ?jig, ?cutter, ?plate',
  'útil, molde, troquel, utillaje, herramienta, herramental, útiles, moldes, troqueles, ?cilindro, ?matriz, ?cliché',
)
const lotSize = names(
  'lot size, batch size, max lot size, max batch size, maximum lot size, maximum batch size, max lot, max batch, units per lot, units per batch, quantity per lot, quantity per batch, qty per lot, qty per batch, split size',
  'tamaño de lote, tamaño de batch, tam lote, tamaño máximo de lote, lote máximo, lote máx, unidades por lote, uds por lote, cantidad por lote, kg por lote',
)
const noPause = names(
  'no pause, no pauses, no pausing, cannot pause, may not pause, must not pause, without pause, uninterrupted, uninterruptible, no interruption, no interruptions, non stop, unbroken, ?continuous, ?continuous run',
  'sin pausa, sin pausas, no pausar, no admite pausas, sin interrupción, sin interrupciones, ininterrumpido, ininterrumpida, no interrumpible, ?sin paradas, ?sin parar, ?continuo, ?continua',
)

function joined(...parts: Translated[]): Translated {
  return names(parts.map(({ en }) => en).join(', '), parts.map(({ es }) => es).join(', '))
}

/** Every way to take one of each list's words in turn. A dash is no word. */
function phrases(...lists: string[]): string {
  const longer = (heads: string[], list: string): string[] =>
    heads.flatMap((head) => list.split(', ').map((word) => (word === '-' ? head : `${head} ${word}`.trim())))
  return lists.reduce(longer, ['']).join(', ')
}

/** The headers of when something happened. Only the cells tell whether they are its date, its time or both. */
function moment(en: string, es: string): Translated {
  return joined(
    names(
      phrases('actual, act, real, -', en, '-, time, date, date time, date and time, at, on'),
      phrases('-, hora, fecha, fecha hora, fecha y hora, h, f', es, 'real, -'),
    ),
    names(phrases('actual, -', 'time, date', en), phrases('hora real, fecha real', es)),
    names(phrases(en, 'actual, time actual, date actual'), phrases(es, 'hora, fecha')),
  )
}

const allowedMachines = joined(
  names(
    'machines, eligible machines, allowed machines, eligibility, eligible, lines, eligible lines, allowed lines, resources, eligible plants, ?plants',
    'máquinas, máquinas permitidas, máquinas posibles, máquinas elegibles, líneas',
  ),
  machine,
  names(
    phrases(
      'approved, allowed, eligible, qualified, permitted, possible, compatible, suitable, capable, valid, -',
      'machines, presses, lines, work centers, work centres, resources, equipment',
    ),
    phrases(
      'máquinas, prensas, líneas, inyectoras, recursos',
      'permitidas, aprobadas, homologadas, autorizadas, compatibles, aptas, admitidas, válidas, posibles, -',
    ),
  ),
  names('runs on, can run on, may run on', 'se hace en, se fabrica en'),
)
/** For a field that is only ever told by the column beside it, or by the user. */
const unlisted = (en: string): Translated => names(en, en)
const cycle = {
  durationUnit: unlisted('unit of time'),
  rateUnit: unlisted('unit of the rate'),
  cycleTime: names(
    'cycle time, cycle, std cycle, standard cycle, standard cycle time, std cycle time, shot time, piece time, time per piece, time per unit, time per part, time per shot, ?ct, ?takt, ?takt time',
    'tiempo de ciclo, ciclo, t ciclo, ciclo estándar, tiempo por pieza, tiempo por unidad, tiempo unitario, ?tc',
  ),
  cavities: names(
    'cavities, cavity, cavs, cav, cavitation, active cavities, impressions, parts per shot, parts per cycle, pieces per cycle, pieces per shot, units per cycle',
    'cavidades, cavidades activas, cav, figuras, huellas, piezas por ciclo, piezas por inyectada, piezas por golpe',
  ),
}
const description = names(
  phrases('-, product, item, part, material, article, sku, short', 'description, desc') +
    ', designation, maktx, ?product name, ?item name, ?part name, ?name',
  phrases('descripción, denominación, desc', '-, producto, artículo, material, pieza') +
    ', texto breve, ?nombre del producto, ?nombre',
)
const length = names(
  'duration, length, lasts, hours, minutes, mins, hrs, ?days, ?downtime',
  'duración, dura, horas, minutos, ?días, ?tiempo',
)
const hours = names('?hours, ?time, ?times, ?working hours, ?schedule', '?horario, ?horas, ?hora, ?franja')
const shiftHours = {
  days,
  from: joined(beginning, names('shift start, ?open, ?opens', 'inicio del turno, ?apertura')),
  to: joined(ending, names('shift end, ?close, ?closes', 'fin del turno, ?cierre')),
  date: names(
    'date, shift date, work date, ?week starting, ?week commencing, ?week',
    'fecha, fecha del turno, ?semana',
  ),
  lastDate: names('last date', 'última fecha'),
  hours,
  length: joined(names('shift length, shift hours', 'duración del turno'), length),
}
const pause = names(
  'break, lunch, lunch break, meal, meal break, pause, rest',
  'descanso, comida, almuerzo, pausa, bocadillo',
)

const setupStart = moment(
  'setup start, changeover start, start setup, start changeover, setup begin, setup started, setup from',
  'inicio preparación, inicio cambio, inicio prep, inicio setup, inicio montaje, comienzo preparación',
)
const runStart = joined(
  moment(
    'start, started, begin, run start, production start, execution start, exec start, start execution, processing start',
    'inicio, comienzo, ini, inicio producción, inicio fabricación, inicio ejecución, inicio marcha',
  ),
  names('isdd, isdz, ?from, ?time in, ?setup end', 'empezada, empezó, ?desde, ?entrada, ?fin preparación'),
)
const runEnd = joined(
  moment(
    'end, finish, ended, run end, production end, execution finish, execution end, exec finish, finish execution, completion, stop',
    'fin, finalización, término, fin producción, fin fabricación, fin ejecución',
  ),
  names(
    'iedd, iedz, finished at, finished on, completed at, completed on, date finished, time finished, date completed, ?finished, ?completed, ?to, ?until, ?time out',
    'hora final, fecha final, final real, terminó, ?final, ?terminada, ?hasta, ?salida',
  ),
)

/**
 * The headers that name each field, the likeliest first. Words such as "number" or "de" and units need not be listed.
 * A header after `?` often means something else, so it counts only if the cells under it fit.
 */
export const HEADER_NAMES: Record<Shape, Record<string, Translated>> = {
  orders: {
    id: order,
    product,
    family,
    duration: names(
      'duration, processing time, process time, run time, production time, time, hours, minutes, mins, seconds, proc time, expected duration, planned duration, estimated time, operation time, machine hours, ?processing, ?run, ?min, ?hrs, ?total time',
      'duración, tiempo de proceso, tiempo de procesamiento, tiempo de producción, tiempo de fabricación, tiempo, horas, minutos, segundos, duración prevista, duración esperada, tiempo estimado, horas máquina, ?tiempo total',
    ),
    quantity: names(
      'quantity, qty, order qty, order quantity, qty cases, gamng, qty to manufacture, quantity to produce, ordered, quantity ordered, qty ordered, planned quantity, planned qty, target quantity, target qty, total quantity, ?units, ?pieces, ?pcs, ?cases, ?demand, ?volume, ?kg, ?metres, ?meters, ?litres, ?liters, ?tonnes, ?tons',
      'cantidad, cant, cantidad pedida, cantidad a producir, cantidad a fabricar, cantidad de orden, cantidad planificada, cantidad total, kilos, ?unidades, ?uds, ?piezas, ?cajas, ?metros, ?litros, ?kg, ?toneladas',
    ),
    rate,
    done: names(
      'done, quantity done, qty done, done qty, quantity completed, qty completed, completed qty, completed quantity, confirmed quantity, confirmed qty, delivered quantity, delivered qty, manufactured qty, produced qty, qty produced, quantity produced, igmng, ?produced, ?completed, ?made, ?delivered',
      'cantidad hecha, cantidad producida, cantidad fabricada, cantidad confirmada, cant producida, fabricadas, producidas, hechas, ?hecho, ?fabricado, ?producido, ?realizado, ?entregado, ?servido',
    ),
    percentDone: names(
      '% done, percent done, done %, % complete, percent complete, ?done, ?progress, ?progress %',
      '% hecho, porcentaje hecho, % avance, % completado, ?avance, ?avance %, ?progreso',
    ),
    due: names(
      'due, due date, deadline, due by, due time, due at, basic finish date, basic finish, basic fin, basic fin date, gltrp, delivery date, required date, need date, date due, expected delivery date, ?delivery, ?ship date, ?ship by, ?need by, ?required by, ?promise date, ?promised, ?promised date, ?finish date',
      'entrega, fecha de entrega, fech ent, f entrega, fecha ent, fecha límite, vencimiento, fecha de vencimiento, fecha de fin extrema, fecha de compromiso, fecha requerida, ?plazo, ?límite, ?fecha de fin',
    ),
    release: names(
      'release, release date, release time, earliest start, basic start date, basic start, bas start, bas start date, gstrp, not before, available from, ?released, ?ready, ?ready date, ?available, ?start date',
      'liberación, fecha de liberación, fecha de inicio extrema, inicio más temprano, no antes de, disponible desde, ?lanzamiento, ?fecha de lanzamiento, ?disponible, ?fecha de inicio',
    ),
    priority: names(
      'priority, prio, priority rank, priority weight, ?urgency, ?importance, ?rank, ?ranking',
      'prioridad, ?urgencia, ?importancia, ?rango',
    ),
    machines: allowedMachines,
    pinnedMachine: names(
      'pinned machine, pinned to, pin machine, fixed machine, locked machine',
      'máquina fijada, máquina fija, fijada en',
    ),
    pinnedStart: names(
      'pinned start, pinned at, pinned time, pin start, fixed start, locked start',
      'inicio fijado, inicio fijo, hora fijada',
    ),
    status: names(
      '?status, ?state, ?order status, ?done, ?system status, ?user status, ?job status, ?wo status, ?work order status, ?production status',
      '?estado, ?situación, ?hecho, ?terminada, ?estatus, ?estado de la orden, ?estado of, ?estado del pedido',
    ),
    customer: names('customer, client, sold to party', 'cliente'),
    notes: names(
      'notes, note, comments, comment, remarks, ?description',
      'notas, nota, observaciones, comentarios, comentario, obs, ?descripción',
    ),
    lotSize,
    noPause,
    onHold: names('on hold, hold, held, ?blocked', 'retenida, retenido, ?bloqueada, ?bloqueado'),
    lineItem: names(
      'line item, order line, order item, so line, so item, sales order line, sales order item, po line, posnr',
      'línea de pedido, posición del pedido, pos pedido, renglón',
    ),
    remaining: names(
      phrases('remaining, open, outstanding, balance', 'qty, quantity') +
        ', ' +
        phrases('qty, quantity', 'remaining, open, outstanding, left, to go') +
        ', ?remaining, ?outstanding',
      'cantidad pendiente, cant pendiente, cantidad restante, pendiente de fabricar, ?pendiente, ?pendientes',
    ),
    ...cycle,
    quantityUnit: unlisted('unit of the quantity'),
    dueTime: unlisted('time of day due'),
    releaseTime: unlisted('time of day of release'),
    pinnedStartTime: unlisted('time of day pinned'),
  },
  machines: {
    name: joined(
      machine,
      names(
        'machines, lines, presses, extruder, filler, oven, loom, lathe, printer, mixer, reactor, ?name, ?id, ?code, ?plant, ?site, ?cell, ?asset',
        'máquinas, líneas, prensas, inyectora, extrusora, llenadora, envasadora, horno, telar, torno, impresora, mezcladora, reactor, ?nombre, ?código, ?planta, ?celda',
      ),
    ),
    speed: names(
      'speed, speed factor, relative speed, speed %, efficiency, performance, oee, ?factor',
      'velocidad, factor de velocidad, velocidad relativa, velocidad %, eficiencia, oee, ?factor',
    ),
    lastFamily: names(
      'last family, last family run, current family, initial family, previous family, last product, current product, current setup, ?last, ?last run, ?family',
      'última familia, familia actual, familia inicial, familia anterior, último producto, ?familia',
    ),
    availableFrom: names(
      'available from, available at, free from, ready at, ?available, ?ready',
      'disponible desde, libre desde, disponible a partir de, ?disponible',
    ),
    families: names(
      'families, allowed families, eligible families',
      'familias, familias permitidas, familias admitidas',
    ),
    noPause,
    washEvery: joined(
      names(phrases('wash, cip, clean, cleaning, washing, washdown', 'every, interval'), 'lavado cada, lavar cada'),
      names(
        phrases('hours, time, max hours, max time', 'between', 'washes, cip, cips, cleans, cleanings'),
        phrases('horas, tiempo, intervalo', 'entre', 'lavados, limpiezas, cip'),
      ),
      names(
        '?wash frequency, ?cip frequency, ?cleaning frequency, ?max run, ?max run time, ?every, ?interval',
        'limpieza cada, limpiar cada, cip cada, intervalo de lavado, intervalo de limpieza, intervalo cip, ?frecuencia de lavado, ?frecuencia de limpieza, ?frecuencia cip, ?cada, ?intervalo',
      ),
    ),
    washTakes: joined(
      names('wash takes, cip takes, cleaning takes, clean takes', 'duración del lavado, lavado dura, lavado tarda'),
      names(
        phrases('?wash, ?cip, ?cleaning, ?clean, ?washing, ?washdown', 'time, duration, length, -'),
        phrases('?duración, ?tiempo', 'lavado, limpieza, cip'),
      ),
      names('?takes, ?duration', '?limpieza dura, ?cip dura, ?lavado, ?limpieza, ?dura, ?duración'),
    ),
    changeoverWashes: names(
      'changeover counts as wash, changeover counts as a wash, changeovers count as washes, changeover washes, changeover counts as cip',
      'el cambio cuenta como lavado, los cambios cuentan como lavado, el cambio cuenta como limpieza, el cambio lava',
    ),
    rate: joined(rate, names('nominal rate, rated output, ?capacity', 'ritmo nominal, ?capacidad')),
    ...cycle,
    lastWashed: names(
      'last washed, last wash, last cip, last cleaned, unwashed since',
      'último lavado, última limpieza, último cip, sin lavar desde',
    ),
    availableFromTime: unlisted('time of day available'),
    ownShiftsOnly: names(
      'own shifts only, only own shifts, own shifts',
      'solo sus turnos, turnos propios, solo turnos propios',
    ),
  },
  products: {
    code: joined(product, names('?id, ?name', '?nombre')),
    family,
    rate,
    lotSize,
    noPause,
    description,
    machines: allowedMachines,
    ...cycle,
  },
  rates: {
    name: joined(names('product or family', 'producto o familia'), product),
    machine: allowedMachines,
    rate: joined(rate, names('?capacity', '?capacidad')),
    ...cycle,
    family,
    description,
  },
  shifts: {
    ...shiftHours,
    machine: joined(machine, names('machines', 'máquinas')),
    kind: names('kind, ?type', '?tipo'),
    shiftName: names(
      'shift, ?name, ?description, ?activity, ?period, ?type',
      'turno, ?nombre, ?descripción, ?actividad, ?concepto, ?tipo',
    ),
    breakFrom: names(
      [phrases(pause.en, 'start, from, begins, starts, start time, at, -'), phrases('start', pause.en), 'breaks'].join(
        ', ',
      ),
      [phrases('inicio, hora, desde, -', pause.es), phrases(pause.es, 'desde, inicio'), 'descansos'].join(', '),
    ),
    breakTo: names(
      [phrases(pause.en, 'end, to, until, ends, end time, length, duration'), phrases('end', pause.en)].join(', '),
      [phrases('fin, hasta, duración', pause.es), phrases(pause.es, 'hasta, fin')].join(', '),
    ),
  },
  downtime: {
    from: joined(beginning, names('?date, ?day', '?fecha, ?día')),
    to: ending,
    machine: joined(
      machine,
      names(
        phrases('machine, press', 'or, -', 'tool, mould, mold, die'),
        phrases('máquina, prensa', 'o, -', 'útil, molde, troquel'),
      ),
      names('machines', 'máquinas'),
    ),
    reason: names(
      'reason, cause, description, notes, comment, ?holiday, ?name',
      'motivo, causa, razón, descripción, notas, observaciones, ?festivo',
    ),
    tool,
    date: unlisted('date of the stop'),
    fromTime: unlisted('time of day from'),
    toTime: unlisted('time of day to'),
    hours,
    length,
    durationUnit: unlisted('unit of time'),
  },
  tools: {
    name: joined(tool, names('?family, ?name, ?code, ?id', '?familia, ?nombre, ?código, ?referencia')),
    copies: names(
      'copies, tool copies, mould copies, duplicates, ?count, ?quantity, ?qty, ?sets, ?units, ?available, ?how many',
      'copias, ejemplares, duplicados, ?cantidad, ?cant, ?unidades, ?uds, ?juegos, ?disponibles',
    ),
  },
  setters: {
    ...shiftHours,
    count: names(
      'setters, setter count, setters on duty, tool setters, die setters, mould setters, mold setters, setup crew, changeover crew, setup technicians, ?setter, ?fitters, ?technicians, ?mechanics, ?head count, ?count, ?crew, ?crew size, ?people, ?persons, ?staff, ?on duty, ?how many, ?number, ?quantity, ?qty',
      'preparadores, montadores, ajustadores, cambiadores, montadores de moldes, cantidad de preparadores, cantidad de montadores, ?preparador, ?montador, ?ajustador, ?técnicos, ?mecánicos, ?personas, ?personal, ?dotación, ?cantidad, ?número',
    ),
  },
  pairs: {
    from: names(
      'from, from family, from sku, from product, from item, from material, from order, from job, from grade, from group, from colour, from color, from setup, family from, product from, sku from, previous, previous family, previous product, predecessor, source, origin, before',
      'desde, de, origen, familia origen, producto origen, desde familia, desde producto, anterior, familia anterior, producto anterior, saliente',
    ),
    to: names(
      'to, to family, to sku, to product, to item, to material, to order, to job, to grade, to group, to colour, to color, to setup, family to, product to, sku to, next, next family, next product, successor, target, destination, after',
      'hasta, a, hacia, destino, familia destino, producto destino, a familia, a producto, siguiente, familia siguiente, producto siguiente, entrante',
    ),
    time: names(
      'minutes, changeover, changeover time, setup, setup time, time, duration, transition time, hours, seconds, mins, min, ?value',
      'minutos, cambio, tiempo de cambio, preparación, tiempo de preparación, tiempo de setup, tiempo, duración, horas, segundos, ?valor',
    ),
    machine: joined(machine, names('machines', 'máquinas')),
    attribute: names('attribute, characteristic', 'atributo, característica'),
  },
  confirmations: {
    id: order,
    machine: joined(machine, names('actual machine, work ctr, wc', 'máquina real, puesto trabajo real, ct')),
    date: names(
      'date, day, work date, production date, shift date, posting date, confirmation date, date confirmed, budat',
      'fecha, día, fecha de producción, fecha de parte, fecha de notificación, fecha de contabilización, fecha contab, jornada',
    ),
    setupDate: setupStart,
    setupStart,
    startDate: runStart,
    start: runStart,
    endDate: runEnd,
    end: runEnd,
    made: joined(
      names(
        phrases(
          'yield, confirmed yield, conf yield, good, confirmed, conf, actual, reported',
          '-, qty, quantity, units, pieces, parts',
        ),
        phrases(
          'cantidad, cant, unidades, uds, piezas, kilos, kg, metros',
          'buena, buenas, buenos, notificada, notificadas, buena notificada, real, reales, ok',
        ),
      ),
      names(
        phrases('qty, quantity, units', 'good, confirmed, made, done, produced, completed, reported'),
        phrases(
          'cantidad, cant, unidades, uds, piezas, kilos, kg, metros',
          'hecha, hechas, hechos, producida, producidas, producidos, fabricada, fabricadas, fabricados, confirmada, realizada',
        ),
      ),
      names(
        'produced qty, produced quantity, completed qty, completed quantity, done qty, output qty, output quantity, cumulative qty, cumulative quantity, lmnga, gmnga, ?made, ?produced, ?output, ?done, ?completed, ?quantity, ?qty, ?units, ?pieces, ?pcs, ?kg',
        'buenas, fabricadas, producidas, hechas, notificado, cantidad acumulada, ctd buena, ctd notificada, ctd buena notificada, ?hecho, ?producido, ?fabricado, ?producción, ?acumulado, ?cantidad, ?cant, ?unidades, ?uds, ?piezas, ?kilos, ?metros, ?kg',
      ),
    ),
    percent: names(
      '% done, percent done, done %, % complete, % completed, percent complete, complete %, progress %, % progress, ?progress',
      '% hecho, porcentaje hecho, % avance, avance %, % completado, % realizado, porcentaje, ?avance, ?progreso',
    ),
    final: names(
      'final confirmation, final conf, final confirmtn, fin conf, finally confirmed, aueru, ?done, ?final, ?finished, ?complete, ?completed, ?closed, ?confirmation type, ?status, ?order status, ?system status, ?state',
      'notificación final, notif final, not final, confirmación final, ?terminada, ?terminado, ?hecho, ?hecha, ?finalizada, ?finalizado, ?acabada, ?cerrada, ?completada, ?cierre, ?final, ?fin de orden, ?tipo de notificación, ?estado, ?situación',
    ),
    cancelled: names('?reversed, ?cancelled, ?canceled, ?stokz', '?anulada, ?anulado, ?cancelada'),
  },
}
