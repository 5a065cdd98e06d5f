import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  run: { en: 'Make schedule', es: 'Programar' },
  runSeveral: { en: 'Run {count} methods', es: 'Ejecutar {count} métodos' },
  runWith: { en: 'Make schedule: {method}', es: 'Programar: {method}' },
  compare: { en: 'Compare methods', es: 'Comparar métodos' },
  compareHint: {
    en: 'Runs LPT*, AG+MV and Optimize, and lines them up',
    es: 'Ejecuta LPT*, AG+MV y Optimizar, y los pone lado a lado',
  },
  options: { en: 'Scheduling options', es: 'Opciones de programación' },
  progress: { en: 'Progress', es: 'Progreso' },
  step: { en: '{method} ({index} of {total})', es: '{method} ({index} de {total})' },
  cancelHint: {
    en: 'Stops now and keeps the best schedule so far',
    es: 'Para ya y conserva el mejor programa hallado',
  },
  objective: { en: 'Aim', es: 'Objetivo' },
  makespan: { en: 'Finish earliest', es: 'Terminar cuanto antes' },
  tardiness: { en: 'Due dates first', es: 'Primero las entregas' },
  thinking: { en: 'Optimize may think for', es: 'Optimizar puede pensar durante' },
  methods: { en: 'Methods', es: 'Métodos' },
  advanced: { en: 'Advanced', es: 'Avanzado' },
  defaults: { en: 'Restore the paper’s values', es: 'Restaurar los valores del artículo' },
  range: { en: 'Type a number from {min} to {max}.', es: 'Escriba un número entre {min} y {max}.' },
  blocked: { en: 'Something is missing', es: 'Falta algo' },
  blockedHint: { en: 'Mend this, then make the schedule again.', es: 'Corríjalo y vuelva a programar.' },
  showMe: { en: 'Show me', es: 'Ver dónde' },
  more: { en: 'And {count} more.', es: 'Y {count} más.' },
  replanTitle: { en: 'Replan from now', es: 'Reprogramar desde ahora' },
  replanHint: {
    en: 'For a rush order or a breakdown: enter it first. Started and pinned work stays, and the rest moves only where that gains something.',
    es: 'Para una orden urgente o una avería: anótela antes. Lo empezado y lo fijado se queda, y el resto solo se mueve si se gana algo.',
  },
  addRush: { en: 'Enter a rush order', es: 'Anotar una orden urgente' },
  addBreakdown: { en: 'Enter a breakdown', es: 'Anotar una avería' },
  takeToolAway: { en: 'Take a tool away', es: 'Retirar un útil' },
  toolThenReplan: {
    en: 'In the last row, type from when and name it under Tool. Then go back to Schedule and press Replan.',
    es: 'En la última fila, escriba desde cuándo y nómbrelo en Útil. Luego vuelva a Programa y pulse Reprogramar.',
  },
  thenReplan: {
    en: 'Type it in the last row, then go back to Schedule and press Replan.',
    es: 'Escríbala en la última fila, vuelva a Programa y pulse Reprogramar.',
  },
  replanFrom: { en: 'Schedule that the floor follows', es: 'Programa que sigue el taller' },
  replanAt: { en: 'Replan from', es: 'Reprogramar desde' },
  assume: { en: 'The floor has kept to the schedule so far', es: 'El taller ha seguido el programa hasta ahora' },
  assumeHint: {
    en: 'Where nothing is reported, the work that was scheduled up to then is recorded as assumed.',
    es: 'Donde no conste nada, el trabajo programado hasta entonces se anota como supuesto.',
  },
  recordOnlyHint: {
    en: 'Nothing more is assumed. What Progress has stays, reported or assumed earlier; all the rest is planned again.',
    es: 'No se supone nada más. Se conserva lo que hay en Avance, anotado o supuesto antes; todo lo demás se reprograma.',
  },
  byThen: { en: 'By then:', es: 'Para entonces:' },
  frozen: { en: 'Frozen hours', es: 'Horas congeladas' },
  frozenHint: {
    en: 'Orders that start within them keep their machine and their turn, unless that has become impossible.',
    es: 'Las órdenes que empiezan en ellas conservan su máquina y su puesto, salvo que ya sea imposible.',
  },
  frozenNone: { en: 'None', es: 'Ninguna' },
  leastGain: { en: 'Move an order only to gain', es: 'Mover una orden solo si gana' },
  leastGainHint: {
    en: 'Of finish or of set-up time, for each order moved. With due dates first, less lateness is a gain too.',
    es: 'De fin o de tiempo de cambio, por cada orden movida. Si mandan las entregas, menos retraso también cuenta.',
  },
  leastGainNone: { en: 'Anything at all', es: 'Lo que sea' },
  replan: { en: 'Replan', es: 'Reprogramar' },
  cutShort: {
    en: 'Order {order} was left at {made}. Only the rest is planned again.',
    es: 'La orden {order} se quedó en {made}. Solo se reprograma el resto.',
  },
  fitIn: { en: 'Fit in the changes', es: 'Encajar los cambios' },
  fitInOptions: { en: 'Options…', es: 'Opciones…' },
  newOrders: {
    en: '{count} order is not in the floor’s schedule yet. | {count} orders are not in the floor’s schedule yet.',
    es: '{count} orden aún no está en el programa del taller. | {count} órdenes aún no están en el programa del taller.',
  },
  departed: {
    en: 'The orders, the shop or the progress no longer match the floor’s schedule.',
    es: 'Las órdenes, el taller o el avance ya no coinciden con el programa del taller.',
  },
  leftOver: {
    en: 'Some orders have no place in the schedule carried over.',
    es: 'Algunas órdenes no tienen sitio en el programa traspasado.',
  },
  frozenUntil: { en: 'What starts before {time} stays put.', es: 'Lo que empieza antes del {time} no se mueve.' },
  assumedUntil: {
    en: 'Unreported work up to {time} is assumed as scheduled.',
    es: 'Lo no anotado hasta el {time} se supone según el programa.',
  },
  hasSequence: { en: 'The floor has a sequence', es: 'El taller ya tiene una secuencia' },
  hasSequenceHint: {
    en: 'Fitting in keeps yesterday’s sequence, and moves an order only for a gain. Starting afresh may move every order; you will see what that gains before you release it.',
    es: 'Encajar conserva la secuencia de ayer y solo mueve una orden si se gana algo. Empezar de nuevo puede moverlas todas; verá qué se gana antes de publicarlo.',
  },
  startAfresh: { en: 'Start afresh', es: 'Empezar de nuevo' },
  madeOf: { en: '{done} of {quantity}', es: '{done} de {quantity}' },
  underWay: { en: 'The day is under way', es: 'La jornada ya está en marcha' },
  underWayHint: {
    en: 'A new schedule starts over from {time}, as if the floor had done only what Progress has, and may move every order. Replanning keeps what has run since, and plans from now on.',
    es: 'Un programa nuevo vuelve a empezar desde {time}, como si el taller solo hubiera hecho lo que consta en Avance, y puede mover todas las órdenes. Reprogramar conserva lo hecho desde entonces y planifica a partir de ahora.',
  },
  startOver: { en: 'Start over', es: 'Empezar de nuevo' },
  nothingToReplan: {
    en: 'There is no schedule to replan yet. Make one first.',
    es: 'Aún no hay un programa que reprogramar. Haga uno primero.',
  },
})

export const methodText = defineTexts({
  optimize: {
    en: 'Keeps improving the schedule for as long as you allow. The best choice.',
    es: 'Mejora el programa durante el tiempo que le dé. La mejor opción.',
  },
  lpt: {
    en: 'Longest order first, each on the machine where it ends soonest.',
    es: 'Primero la orden más larga, cada una en la máquina donde antes termina.',
  },
  'lpt-star': {
    en: 'Like LPT, but counts each order’s average set-up in its length.',
    es: 'Como LPT, pero suma a cada orden su cambio medio.',
  },
  smc: {
    en: 'Tries many random lists and keeps the best.',
    es: 'Prueba muchas listas al azar y se queda con la mejor.',
  },
  ag: {
    en: 'A genetic algorithm: crosses good lists to breed better ones.',
    es: 'Un algoritmo genético: cruza listas buenas para obtener otras mejores.',
  },
  'ag-mv': {
    en: 'AG, with each machine reordered by its shortest next set-up.',
    es: 'AG, reordenando cada máquina según el cambio siguiente más corto.',
  },
})

export const parameterText = defineTexts({
  seed: { en: 'Seed', es: 'Semilla' },
  seedHint: {
    en: 'The same seed makes the same random choices.',
    es: 'La misma semilla repite las mismas elecciones al azar.',
  },
  replicas: { en: 'Replicas', es: 'Réplicas' },
  replicasHint: {
    en: 'How many times SMC, AG and AG+MV start over.',
    es: 'Cuántas veces empiezan de nuevo SMC, AG y AG+MV.',
  },
  samples: { en: 'Random lists', es: 'Listas al azar' },
  samplesHint: { en: 'How many lists SMC tries each time.', es: 'Cuántas listas prueba SMC cada vez.' },
  population: { en: 'Population', es: 'Población' },
  populationHint: { en: 'How many lists AG keeps at once.', es: 'Cuántas listas mantiene AG a la vez.' },
  generations: { en: 'Generations', es: 'Generaciones' },
  generationsHint: { en: 'How many times AG renews its lists.', es: 'Cuántas veces renueva AG sus listas.' },
  crossoverRate: { en: 'Crossover', es: 'Cruce' },
  crossoverRateHint: { en: 'The chance that two lists are crossed.', es: 'La probabilidad de cruzar dos listas.' },
  mutationRate: { en: 'Mutation', es: 'Mutación' },
  mutationRateHint: {
    en: 'The chance that two orders swap places in a new list.',
    es: 'La probabilidad de intercambiar dos órdenes en una lista nueva.',
  },
})
