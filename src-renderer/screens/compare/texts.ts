import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Compare', es: 'Comparar' },
  chosen: { en: '{count} of {total} schedules', es: '{count} de {total} programas' },
  print: { en: 'Print', es: 'Imprimir' },
  emptyTitle: { en: 'Nothing to compare yet', es: 'Aún no hay nada que comparar' },
  emptyText: {
    en: 'One click schedules these orders with LPT*, AG+MV and Optimize, and lines up the three results.',
    es: 'Con un clic se programan estas órdenes con LPT*, AG+MV y Optimizar, y se alinean los tres resultados.',
  },
  chooseTitle: { en: 'Choose two schedules or more', es: 'Elija dos programas o más' },
  chooseText: {
    en: 'Tick them in the list above, or run LPT*, AG+MV and Optimize afresh.',
    es: 'Márquelos en la lista de arriba, o ejecute de nuevo LPT*, AG+MV y Optimizar.',
  },
  run: { en: 'Run the three methods', es: 'Ejecutar los tres métodos' },
  inputsDiffer: {
    en: 'These schedules were made from different orders, pins or shop data, so not every difference is the method’s.',
    es: 'Estos programas parten de órdenes, fijaciones o datos del taller distintos: no toda diferencia se debe al método.',
  },
  allLack: {
    en: 'Each of these lacks some of the plan’s orders, so none is the best.',
    es: 'A todos les faltan órdenes del plan, así que ninguno es el mejor.',
  },
  figures: { en: 'Figures', es: 'Indicadores' },
  against: { en: 'Differences are from {title}', es: 'Diferencias respecto a {title}' },
  best: { en: 'Best', es: 'Mejor' },
  orders: { en: 'Orders', es: 'Órdenes' },
  countOf: { en: '{some} of {total}', es: '{some} de {total}' },
  bound: { en: 'Room to improve', es: 'Margen de mejora' },
  seconds: { en: 'Worked out in', es: 'Calculado en' },
  since: { en: '{figure} from {time}', es: '{figure} desde {time}' },
  points: { en: '{size} pts', es: '{size} ptos.' },
  byHand: { en: 'Edited by hand', es: 'Editado a mano' },
  cancelledAfter: { en: '{time}, cancelled', es: '{time}, cancelado' },
  open: { en: 'Open {title} on the board', es: 'Abrir {title} en el tablero' },
  floor: { en: 'For the floor', es: 'Para el taller' },
  charts: { en: 'On one time axis', es: 'En un mismo eje de tiempo' },
  chartOf: { en: 'Gantt chart of {title}', es: 'Diagrama de Gantt de {title}' },
  convergence: { en: 'Progress of the search', es: 'Avance de la búsqueda' },
  convergenceOf: {
    en: '{figure} of the best schedule found, by computing time.',
    es: '{figure} del mejor programa hallado, según el tiempo de cálculo.',
  },
  computingTime: { en: 'Computing time', es: 'Tiempo de cálculo' },
  lowerBound: { en: 'Lower bound {time}', es: 'Cota inferior {time}' },
  mayRise: { en: 'Due dates come first, so it may rise.', es: 'Puede subir, pues mandan las entregas.' },
})
