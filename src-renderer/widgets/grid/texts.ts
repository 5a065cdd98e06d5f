import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  blank: { en: 'blank', es: 'vacía' },
  suggestions: { en: 'Suggestions', es: 'Sugerencias' },
  menu: { en: 'Cell menu', es: 'Menú de la celda' },
  exit: { en: 'Esc, then Tab, leaves the grid', es: 'Esc y luego Tab para salir' },
  rows: { en: '{count} row | {count} rows', es: '{count} fila | {count} filas' },
  columnCount: { en: '{count} column | {count} columns', es: '{count} columna | {count} columnas' },
  rangeHint: {
    en: 'Copy, paste or fill them, or right-click for more.',
    es: 'Copie, pegue o rellene; con el botón derecho hay más opciones.',
  },
  cut: { en: 'Cut', es: 'Cortar' },
  copy: { en: 'Copy', es: 'Copiar' },
  copyWithHeaders: { en: 'Copy with headers', es: 'Copiar con encabezados' },
  paste: { en: 'Paste', es: 'Pegar' },
  pasteByKeys: { en: 'Press {keys} to paste.', es: 'Pulse {keys} para pegar.' },
  fillDown: { en: 'Fill down', es: 'Rellenar hacia abajo' },
  clear: { en: 'Clear', es: 'Borrar' },
  deleteKey: { en: 'Del', es: 'Supr' },
  deleteRows: { en: 'Delete row | Delete {count} rows', es: 'Eliminar la fila | Eliminar {count} filas' },
  overflow: {
    en: 'One column did not fit and was left out. Paste the cells with their headers to bring in all of them. | {count} columns did not fit and were left out. Paste the cells with their headers to bring in all of them.',
    es: 'Una columna no cabía y se ha omitido. Pegue las celdas con sus encabezados para traerlas todas. | {count} columnas no cabían y se han omitido. Pegue las celdas con sus encabezados para traerlas todas.',
  },
  readOnly: {
    en: '{columns} cannot be changed here, so those cells were left out. Paste with headers to bring in other columns.',
    es: 'Aquí no se puede cambiar {columns}, y esas celdas se han omitido. Pegue con encabezados para traer otras columnas.',
  },
  readingTitle: { en: 'Before pasting', es: 'Antes de pegar' },
  readingText: {
    en: 'These cells can be read in two ways. Your answer holds for all that you are pasting.',
    es: 'Estas celdas se pueden leer de dos maneras. Su respuesta vale para todo lo que está pegando.',
  },
  readingQuestion: { en: 'What does “{text}” mean?', es: '¿Qué significa «{text}»?' },
  dayFirst: { en: 'day first', es: 'primero el día' },
  monthFirst: { en: 'month first', es: 'primero el mes' },
  decimalPoint: { en: 'decimals follow a point', es: 'los decimales van tras el punto' },
  decimalComma: { en: 'decimals follow a comma', es: 'los decimales van tras la coma' },
  import: { en: 'Import…', es: 'Importar…' },
})
