import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  guide: { en: 'Quick guide', es: 'Guía rápida' },
  machines: { en: 'Name your machines', es: 'Indique sus máquinas' },
  machinesHint: {
    en: 'Once. Add shifts and stops under Calendar if they do not work round the clock.',
    es: 'Una sola vez. Añada turnos y paradas en Calendario si no trabajan sin descanso.',
  },
  orders: { en: 'Enter the day’s orders', es: 'Introduzca las órdenes del día' },
  ordersHint: {
    en: 'Type them, paste them from Excel, or drop a file on the window. Each needs an ID, a family and a duration.',
    es: 'Escríbalas, péguelas desde Excel o suelte un archivo en la ventana. Cada una necesita código, familia y duración.',
  },
  changeovers: { en: 'Fill in the changeover times', es: 'Rellene los tiempos de cambio' },
  changeoversHint: {
    en: 'A row is the family that ends, a column the one that follows. X forbids a change.',
    es: 'La fila es la familia que termina y la columna, la que sigue. Una X prohíbe el cambio.',
  },
  schedule: { en: 'Make the schedule', es: 'Programe' },
  scheduleHint: {
    en: 'Drag an order to move it, pin what must stay, and replan when something breaks.',
    es: 'Arrastre una orden para moverla, fije lo que no deba cambiar y reprograme si hay una avería.',
  },
  print: { en: 'Release it and print the sheets', es: 'Publíquelo e imprima las hojas' },
  printHint: {
    en: 'Tomorrow, Next day records what was made and goes on with the same sequence.',
    es: 'Mañana, Día siguiente anota lo producido y sigue con la misma secuencia.',
  },
  shortcuts: { en: 'Shortcuts', es: 'Atajos' },
  runKey: { en: 'Make schedule', es: 'Programar' },
  compareKey: { en: 'Compare methods', es: 'Comparar métodos' },
  importKey: { en: 'Import', es: 'Importar' },
  printKey: { en: 'Print', es: 'Imprimir' },
  findKey: { en: 'Search', es: 'Buscar' },
  undoKey: { en: 'Undo', es: 'Deshacer' },
  redoKey: { en: 'Redo', es: 'Rehacer' },
  fillKey: { en: 'Fill down', es: 'Rellenar hacia abajo' },
  about: { en: 'About Changeover', es: 'Acerca de Changeover' },
  version: { en: 'Version {version}, under the MIT licence.', es: 'Versión {version}, con licencia MIT.' },
  offline: {
    en: 'It works offline: your data never leaves this computer.',
    es: 'Funciona sin conexión: sus datos nunca salen de este equipo.',
  },
  credit: {
    en: 'LPT*, SMC, AG and AG+MV follow Salazar-Hornig and Medina, Ingeniería, Investigación y Tecnología 14(1), 2013.',
    es: 'LPT*, SMC, AG y AG+MV siguen a Salazar-Hornig y Medina, Ingeniería, Investigación y Tecnología 14(1), 2013.',
  },
})
