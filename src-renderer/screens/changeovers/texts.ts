import type { ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Changeovers', es: 'Cambios' },
  hint: {
    en: 'Minutes to set a machine up between two orders. X forbids a change.',
    es: 'Minutos para preparar una máquina entre dos órdenes. Una X prohíbe el cambio.',
  },
  machineHint: {
    en: 'Minutes on {machine} only. What you leave empty comes from the shop’s table.',
    es: 'Minutos solo en {machine}. Lo que deje vacío se toma de la tabla del taller.',
  },
  from: { en: 'From', es: 'De' },
  fromText: { en: 'what has just run', es: 'lo que acaba de hacerse' },
  to: { en: 'To', es: 'A' },
  toText: { en: 'what runs next', es: 'lo que se hace después' },
  corner: { en: 'From ↓   To →', es: 'De ↓   A →' },
  pair: { en: 'From {from} to {to}', es: 'De {from} a {to}' },
  start: { en: '(start)', es: '(inicio)' },
  any: { en: 'any other', es: 'cualquier otro' },
  fromAny: { en: '(from any)', es: '(desde cualquiera)' },
  toAny: { en: '(to any)', es: '(a cualquiera)' },
  add: { en: 'Add…', es: 'Añadir…' },
  newRow: { en: 'New row', es: 'Fila nueva' },

  cellHint: {
    en: 'Type the minutes, or 1:30 or 1.5 h. X forbids this change.',
    es: 'Escriba los minutos, o 1:30 o 1,5 h. Una X prohíbe este cambio.',
  },
  needed: {
    en: 'This plan’s orders need this time. Type it, or set a default for empty pairs.',
    es: 'Las órdenes de este plan necesitan este tiempo. Escríbalo o fije un valor para los pares vacíos.',
  },
  neededOnScale: {
    en: 'This plan’s orders need this time. Type it, or complete the scale under “Rules”.',
    es: 'Las órdenes de este plan necesitan este tiempo. Escríbalo o complete la escala en «Reglas».',
  },
  neededToMount: {
    en: 'This plan’s orders need this time. Give {to} one in the row (from any).',
    es: 'Este plan necesita este tiempo. Dé uno a {to} en la fila (desde cualquiera).',
  },
  takes: { en: 'takes {time}.', es: 'se tarda {time}.' },
  takesBy: { en: 'takes {time}, {reason}.', es: 'se tarda {time}, {reason}.' },
  forbiddenBy: { en: 'is forbidden, {reason}.', es: 'está prohibido, {reason}.' },
  defaultSource: { en: 'the default for empty pairs', es: 'el valor de los pares vacíos' },
  toSource: { en: 'like any change to {to}', es: 'como todo cambio a {to}' },
  fromSource: { en: 'like any change from {from}', es: 'como todo cambio desde {from}' },
  differenceSource: {
    en: 'which is {base} plus {each} × a difference of {difference}',
    es: 'es decir, {base} más {each} × {difference} de diferencia',
  },
  bareDifferenceSource: {
    en: 'which is {each} × a difference of {difference}',
    es: 'es decir, {each} × {difference} de diferencia',
  },
  upSource: { en: 'for going up the scale', es: 'por subir en la escala' },
  downSource: { en: 'for going down the scale', es: 'por bajar en la escala' },
  inShopTable: { en: 'It comes from the shop’s table.', es: 'Viene de la tabla del taller.' },
  overrules: {
    en: 'takes {time}, as typed here. The rules would give {ruled}.',
    es: 'se tarda {time}, como se ha escrito aquí. Las reglas darían {ruled}.',
  },
  anyTime: {
    en: 'takes {time}, unless a pair’s own cell or an earlier rule says otherwise.',
    es: 'se tarda {time}, salvo que la celda del par o una regla anterior indique otra cosa.',
  },
  fromAnyHint: {
    en: 'This row is the time to change to each value, such as to mount a mould, whatever ran before.',
    es: 'Esta fila es el tiempo para cambiar a cada valor, como montar un molde, sea cual sea el anterior.',
  },
  toAnyHint: {
    en: 'This column is the time to leave each value, where the next has no time in the row (from any).',
    es: 'Esta columna es el tiempo para dejar cada valor, si el siguiente no tiene tiempo en la fila (desde cualquiera).',
  },
  defaultHint: { en: 'This is the default for empty pairs.', es: 'Este es el valor de los pares vacíos.' },
  shopTime: { en: 'takes {time}, as in the shop’s table.', es: 'se tarda {time}, como en la tabla del taller.' },
  sameTime: {
    en: 'takes {time}: two orders alike, one after the other.',
    es: 'se tarda {time}: dos órdenes iguales seguidas.',
  },
  firstTime: {
    en: 'takes {time}: the set-up when it is a machine’s first order.',
    es: 'se tarda {time}: la preparación cuando es la primera orden de una máquina.',
  },
  forbidden: { en: 'is forbidden: no schedule will do it.', es: 'está prohibido: ningún programa lo hará.' },
  startHint: {
    en: 'This row is the first set-up of a machine that has run nothing before.',
    es: 'Esta fila es la primera preparación de una máquina que no ha hecho nada antes.',
  },
  labelHint: {
    en: 'A new name carries through to the products, the machines and every plan.',
    es: 'Un nombre nuevo se aplica también a los productos, las máquinas y todos los planes.',
  },
  newRowHint: {
    en: 'Type a name in the first column to add its row and its column.',
    es: 'Escriba un nombre en la primera columna para añadir su fila y su columna.',
  },

  renameTitle: { en: 'Rename “{label}”', es: 'Renombrar «{label}»' },
  renamed: { en: '“{from}” is now “{to}” everywhere.', es: '«{from}» es ahora «{to}» en todas partes.' },
  renamedMany: { en: '{count} names are changed everywhere.', es: 'Se han cambiado {count} nombres en todas partes.' },
  renameManyTitle: { en: 'Rename {count} rows?', es: '¿Renombrar {count} filas?' },
  renameManyText: {
    en: 'Each keeps its times and its orders. To add rows instead, paste below the last one.',
    es: 'Cada una conserva sus tiempos y sus órdenes. Si lo que quiere es añadir filas, pegue debajo de la última.',
  },
  someMerge: {
    en: 'Some of the new names are in use elsewhere, and will be merged.',
    es: 'Algunos de los nombres nuevos ya se usan en otra parte y se unirán.',
  },
  renameValue: { en: 'Rename a value', es: 'Renombrar un valor' },
  rename: { en: 'Rename', es: 'Renombrar' },
  mergeTitle: { en: 'Merge “{from}” into “{to}”?', es: '¿Unir «{from}» a «{to}»?' },
  mergeDrops: {
    en: '“{to}” exists already. Its times will apply on every machine, and those of “{from}” are deleted.',
    es: '«{to}» ya existe. Sus tiempos se aplicarán en todas las máquinas, y los de «{from}» se eliminan.',
  },
  mergeCarries: {
    en: '“{to}” exists already, with no times of its own. It will take those of “{from}”.',
    es: '«{to}» ya existe, sin tiempos propios. Tomará los de «{from}».',
  },
  mergeChanges: { en: '“{from}” becomes “{to}” in:', es: '«{from}» pasa a ser «{to}» en:' },
  merge: { en: 'Merge', es: 'Unir' },
  merged: {
    en: '“{from}” was merged into “{to}”. Undo parts them again.',
    es: '«{from}» se ha unido a «{to}». Deshacer vuelve a separarlos.',
  },
  deleteTimesTitle: { en: 'Delete the times of {names}?', es: '¿Eliminar los tiempos de {names}?' },
  deleteTableTitle: { en: 'Delete the table “{name}”?', es: '¿Eliminar la tabla «{name}»?' },
  deleteTimesText: {
    en: 'Set-ups will go by whatever other tables and defaults remain. These times count for:',
    es: 'Los cambios se calcularán con las tablas y los valores que queden. Estos tiempos cuentan para:',
  },
  delete: { en: 'Delete', es: 'Eliminar' },
  giveTo: { en: 'Give it to…', es: 'Asignarla a…' },
  renameAttribute: { en: 'Rename this attribute…', es: 'Renombrar este atributo…' },
  removed: {
    en: 'One row and its column deleted. | {count} rows and their columns deleted.',
    es: 'Se ha eliminado una fila con su columna. | Se han eliminado {count} filas con sus columnas.',
  },
  stillInUse: {
    en: 'The times are deleted, but “{label}” stays: this plan uses it.',
    es: 'Se han borrado los tiempos, pero «{label}» se queda: este plan lo usa.',
  },
  unlabelled: {
    en: 'One time was left out: its row has no name. Type the name first. | {count} times were left out: their rows have no names. Paste them with their labels.',
    es: 'Se ha omitido un tiempo: su fila no tiene nombre. Escriba antes el nombre. | Se han omitido {count} tiempos: sus filas no tienen nombre. Péguelos con sus etiquetas.',
  },
  tooMany: {
    en: 'A table holds at most {limit} rows, and this plan needs more. Set a default for empty pairs, or use fewer families.',
    es: 'Una tabla admite como máximo {limit} filas y este plan necesita más. Fije un valor para los pares vacíos o use menos familias.',
  },

  fallback: { en: 'Default for empty pairs', es: 'Para los pares vacíos' },
  none: { en: 'None', es: 'Nada' },
  rules: { en: 'Rules', es: 'Reglas' },
  rulesHint: {
    en: 'Give the times by rule: for each mould, by the difference in width, or from light to dark',
    es: 'Indicar los tiempos con reglas: por molde, por la diferencia de ancho o de claro a oscuro',
  },
  mirror: { en: 'Mirror', es: 'Reflejar' },
  mirrorHint: {
    en: 'Give each empty pair the time of the opposite direction',
    es: 'Dar a cada par vacío el tiempo del sentido contrario',
  },
  mirrored: {
    en: 'One empty pair took the time of the opposite direction. | {count} empty pairs took the time of the opposite direction.',
    es: 'Un par vacío ha tomado el tiempo del sentido contrario. | {count} pares vacíos han tomado el tiempo del sentido contrario.',
  },
  nothingToMirror: {
    en: 'No empty pair has a time in the opposite direction.',
    es: 'Ningún par vacío tiene tiempo en el sentido contrario.',
  },
  problems: {
    en: '{count} pair to fill in | {count} pairs to fill in',
    es: 'Falta {count} par | Faltan {count} pares',
  },
  nextProblem: { en: 'Go to the next one', es: 'Ir al siguiente' },
  search: { en: 'Find a row', es: 'Buscar una fila' },
  view: { en: 'View', es: 'Ver' },
  viewInUse: { en: 'View: this plan', es: 'Ver: este plan' },
  onlyInUse: { en: 'Only what this plan uses', es: 'Solo lo que usa este plan' },
  isSorted: { en: 'In alphabetical order', es: 'En orden alfabético' },

  basis: { en: 'Changeovers go', es: 'Los cambios van' },
  family: { en: 'By family', es: 'Por familia' },
  order: { en: 'Order by order', es: 'Orden a orden' },
  attribute: { en: 'By an attribute', es: 'Por un atributo' },
  familyName: { en: 'Family', es: 'Familia' },
  mode: { en: 'Kind of table', es: 'Tipo de tabla' },
  matrix: { en: 'A time for each pair', es: 'Un tiempo por par' },
  differs: { en: 'When it differs', es: 'Cuando cambia' },
  differsTitle: { en: 'One time for any change of “{name}”', es: 'Un solo tiempo para cualquier cambio de «{name}»' },
  differsText: {
    en: 'It is spent whenever the next order has another value than the one before, and never when they have the same. For a time that depends on the values, choose “A time for each pair” and then “Rules”.',
    es: 'Se emplea siempre que la orden siguiente tiene otro valor que la anterior, y nunca si tienen el mismo. Si el tiempo depende de los valores, elija «Un tiempo por par» y después «Reglas».',
  },
  anyChange: { en: 'Each change takes', es: 'Cada cambio dura' },

  tables: { en: 'Tables', es: 'Tablas' },
  forMachine: { en: 'Add a table for one machine…', es: 'Añadir una tabla para una máquina…' },
  forAttribute: { en: 'Add a table for colour, mould, width…', es: 'Añadir una tabla de color, molde, ancho…' },
  deleteTable: { en: 'Delete this table', es: 'Eliminar esta tabla' },
  tableDeleted: {
    en: 'The table “{name}” is deleted. Undo brings it back.',
    es: 'Se ha eliminado la tabla «{name}». Deshacer la recupera.',
  },
  incomplete: { en: 'Needs correcting', es: 'Hay que corregirla' },
  newTable: { en: 'New changeover table', es: 'Nueva tabla de cambios' },
  newTableText: {
    en: 'An attribute’s table counts together with the others. A machine’s table comes before the shop’s.',
    es: 'La tabla de un atributo cuenta junto con las demás. La de una máquina va antes que la del taller.',
  },
  attributeName: { en: 'Attribute', es: 'Atributo' },
  attributeExamples: { en: 'Colour, mould, width…', es: 'Color, molde, ancho…' },
  appliesTo: { en: 'Applies to', es: 'Se aplica a' },
  allMachines: { en: 'All machines', es: 'Todas las máquinas' },
  addTable: { en: 'Add table', es: 'Añadir la tabla' },
  combine: { en: 'When several things change', es: 'Si cambian varias cosas' },
  sum: { en: 'Add the times', es: 'Sumar los tiempos' },
  max: { en: 'Take the longest', es: 'Tomar el mayor' },

  emptyTitle: { en: 'Nothing to change between yet', es: 'Aún no hay entre qué cambiar' },
  familyEmpty: {
    en: 'Each family of your orders gets a row and a column here. You can also type families in the first column, or paste or import a matrix.',
    es: 'Cada familia de sus órdenes tendrá aquí una fila y una columna. También puede escribir familias en la primera columna, o pegar o importar una matriz.',
  },
  orderEmpty: {
    en: 'Each of your orders gets a row and a column here. You can also paste or import a matrix.',
    es: 'Cada una de sus órdenes tendrá aquí una fila y una columna. También puede pegar o importar una matriz.',
  },
  attributeEmpty: {
    en: 'Orders and products now have a column “{name}”. Each value in it gets a row and a column here; you can also type values in the first column.',
    es: 'Las órdenes y los productos tienen ahora una columna «{name}». Cada valor tendrá aquí una fila y una columna; también puede escribir valores en la primera columna.',
  },
  goToOrders: { en: 'Enter orders', es: 'Introducir órdenes' },
})

export function tableTitle({ basis, attribute, machine }: ChangeoverTable): string {
  const subject = basis === 'attribute' ? attribute : t(basis)
  return machine === '' ? subject : `${subject} · ${machine}`
}
