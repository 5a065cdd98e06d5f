import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  row: { en: 'Row {number}', es: 'Fila {number}' },
  newRow: { en: 'New row', es: 'Fila nueva' },
  deleted: {
    en: 'One row deleted. Undo brings it back. | {count} rows deleted. Undo brings them back.',
    es: 'Una fila eliminada. Deshacer la recupera. | {count} filas eliminadas. Deshacer las recupera.',
  },
  matched: {
    en: 'Names that were in the list already went to their own rows, and the others to new ones.',
    es: 'Los nombres que ya estaban en la lista han ido a sus propias filas, y los demás a filas nuevas.',
  },
  renamed: {
    en: 'One row renamed. It keeps its other cells and all that refers to it. To add rows, paste below the last. | {count} rows renamed. They keep their other cells and all that refers to them. To add rows, paste below the last.',
    es: 'Una fila renombrada. Conserva sus demás celdas y todo lo que la nombra. Para añadir filas, pegue debajo de la última. | {count} filas renombradas. Conservan sus demás celdas y todo lo que las nombra. Para añadir filas, pegue debajo de la última.',
  },
  toolUnused: { en: 'Nothing uses “{name}”. Check its spelling.', es: 'Nada usa «{name}». Revise cómo está escrito.' },
  noTools: {
    en: 'This has no effect: no table under Changeovers is ticked as tools.',
    es: 'No tiene efecto: ninguna tabla de Cambios está marcada como útiles.',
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
  renameAttribute: { en: 'Rename “{attribute}”…', es: 'Renombrar «{attribute}»…' },
  renameAttributeTitle: { en: 'Rename “{attribute}”', es: 'Renombrar «{attribute}»' },
  renameText: {
    en: 'The new name carries through to its tables, the products, the machines and every plan. Files that you import should use it too.',
    es: 'El nombre nuevo se aplica a sus tablas, los productos, las máquinas y todos los planes. Úselo también en los archivos que importe.',
  },
  attributeRenamed: { en: '“{from}” is now “{to}” everywhere.', es: '«{from}» es ahora «{to}» en todas partes.' },
  shownOf: { en: '{shown} of {count} shown', es: 'Se ven {shown} de {count}' },
  showAll: { en: 'Show every row', es: 'Mostrar todas las filas' },
  faulty: { en: '{count} to fix', es: '{count} por corregir' },
  onlyFaulty: { en: 'Show only the rows with a problem', es: 'Mostrar solo las filas con algún problema' },
})
