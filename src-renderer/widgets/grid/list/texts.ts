import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  row: { en: 'Row {number}', es: 'Fila {number}' },
  newRow: { en: 'New row', es: 'Fila nueva' },
  deleted: {
    en: 'One row deleted. Undo brings it back. | {count} rows deleted. Undo brings them back.',
    es: 'Una fila eliminada. Deshacer la recupera. | {count} filas eliminadas. Deshacer las recupera.',
  },
  lastAttribute: { en: '{attribute} (last run)', es: '{attribute} (último)' },
  ascending: { en: 'Sort ascending', es: 'Ordenar de menor a mayor' },
  descending: { en: 'Sort descending', es: 'Ordenar de mayor a menor' },
  unsort: { en: 'Back to the original order', es: 'Volver al orden original' },
  filterBy: { en: 'Filter by {column}…', es: 'Filtrar por {column}…' },
  filterTitle: { en: 'Filter by {column}', es: 'Filtrar por {column}' },
  filterText: { en: 'Tick the values to show.', es: 'Marque los valores que quiere ver.' },
  filter: { en: 'Filter', es: 'Filtrar' },
  unfilter: { en: 'Remove this filter', es: 'Quitar este filtro' },
  blanks: { en: '(blank)', es: '(vacías)' },
  moreValues: { en: '{count} more: search to find them.', es: '{count} más: búsquelos para verlos.' },
  hide: { en: 'Hide column', es: 'Ocultar la columna' },
  search: { en: 'Search', es: 'Buscar' },
  columns: { en: 'Columns', es: 'Columnas' },
  newAttribute: { en: 'New attribute…', es: 'Nuevo atributo…' },
  attribute: { en: 'New attribute', es: 'Nuevo atributo' },
  attributeText: {
    en: 'A column of your own, such as colour, mould or width. It can have its own changeover table.',
    es: 'Una columna propia, como color, molde o ancho. Puede tener su propia tabla de cambios.',
  },
  shownOf: { en: '{shown} of {count} shown', es: 'Se ven {shown} de {count}' },
  showAll: { en: 'Show every row', es: 'Mostrar todas las filas' },
  faulty: { en: '{count} to fix', es: '{count} por corregir' },
  onlyFaulty: { en: 'Show only the rows with a problem', es: 'Mostrar solo las filas con algún problema' },
})
