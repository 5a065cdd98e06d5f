import type { Translated } from './language.ts'

/** Of reading changeovers that are written as rules. */
export const changeoverRuleFaults = {
  'mount-repeated': {
    en: '“{text}” for {to} differs from row {first}, which is for {to} too. Keep one of the two, or name each one’s machine in a column “Machine”.',
    es: '«{text}» para {to} no coincide con la fila {first}, que también es de {to}. Deje solo una, o indique la máquina de cada una en una columna «Máquina».',
  },
  'rule-repeated': {
    en: '“{text}” has another time in row {first}. Keep one of the two.',
    es: '«{text}» tiene otro tiempo en la fila {first}. Deje solo uno.',
  },
  'rule-without-time': {
    en: 'This row has no time, so it is left out. Write 0 if the change takes none.',
    es: 'Esta fila no tiene tiempo, así que se omite. Escriba 0 si el cambio no lleva ninguno.',
  },
  'rules-unused': {
    en: 'No order or product uses any of {labels}, so their times do not count yet. Check that they are spelt as in the orders.',
    es: 'Ninguna orden ni producto usa {labels}, así que sus tiempos aún no cuentan. Compruebe que se escriben como en las órdenes.',
  },
  'rule-has-two-times': {
    en: 'This rule has two numbers, “{text}”, and takes one. If that is a decimal, write it with a point or in quotes.',
    es: 'Esta regla tiene dos números, «{text}», y solo admite uno. Si es un decimal, escríbalo con punto o entre comillas.',
  },
  'rule-unknown': {
    en: '“{text}” is not a known rule, so its time is not used. The rules are: Default, When it differs, Per unit of difference, Scale, Going up and Going down.',
    es: '«{text}» no es una regla conocida, así que su tiempo no se usa. Las reglas son: Por defecto, Cuando cambia, Por unidad de diferencia, Escala, Al subir y Al bajar.',
  },
  'not-a-time-unit': {
    en: '“{text}” is not a unit of time. Write s, min or h.',
    es: '«{text}» no es una unidad de tiempo. Escriba s, min o h.',
  },
  'default-forbidden': {
    en: 'The change from anything to anything cannot be forbidden, so this row is left out. Give it a time, or put X from each value to *.',
    es: 'No se puede prohibir el cambio de cualquiera a cualquiera, así que se omite esta fila. Indique un tiempo, o ponga X de cada valor a *.',
  },
  'start-for-any': {
    en: 'This start-up time counts only for the values that the table names. Give any other a row of its own.',
    es: 'Este tiempo de arranque solo cuenta para los valores que nombra la tabla. Dé una fila propia a los demás.',
  },
  'scale-repeats': {
    en: '“{text}” is on the scale twice. Keep it in one place.',
    es: '«{text}» está dos veces en la escala. Déjelo en un solo lugar.',
  },
  'scale-too-short': {
    en: 'A scale needs two values or more. Write them across this row, from lowest to highest.',
    es: 'Una escala necesita dos valores o más. Escríbalos en esta fila, de menor a mayor.',
  },
  'scale-without-times': {
    en: 'This scale has no times. Add the rows “Going up” and “Going down” under it, each with its time.',
    es: 'Esta escala no tiene tiempos. Añada debajo las filas «Al subir» y «Al bajar», cada una con su tiempo.',
  },
  'times-without-scale': {
    en: 'This time is for a scale, and there is none. Add a row “Scale” above it, with the values from lowest to highest.',
    es: 'Este tiempo es de una escala, y no hay ninguna. Añada encima una fila «Escala» con los valores de menor a mayor.',
  },
  'changeover-column-unused': {
    en: '“{header}” is not used: each row gives one changeover time. If it matters, include it in that time.',
    es: '«{header}» no se usa: cada fila da un solo tiempo de cambio. Si importa, inclúyalo en ese tiempo.',
  },
  'copies-column-unused': {
    en: '“{header}” is not read with the changeovers. To use it, import this sheet again as tools.',
    es: '«{header}» no se lee con los cambios. Para usarlo, importe esta hoja otra vez como útiles.',
  },
  'table-without-values': {
    en: 'No order or product has a “{attribute}”, so this table does not count yet. Import them again with a column “{attribute}”, or fill it in on the Orders screen.',
    es: 'Ninguna orden ni producto tiene «{attribute}», así que esta tabla aún no cuenta. Impórtelos otra vez con una columna «{attribute}», o rellénela en la pantalla Órdenes.',
  },
  'values-not-numbers': {
    en: 'These are not numbers, so the time per unit of difference does not apply to them: {values}. Correct them, or type their times in the table.',
    es: 'Estos valores no son números, así que no se les aplica el tiempo por unidad de diferencia: {values}. Corríjalos o escriba sus tiempos en la tabla.',
  },
  'values-off-scale': {
    en: 'These are in use but not on the scale, so its times do not apply to them: {values}. Add them to it.',
    es: 'Estos valores se usan pero no están en la escala, así que no se les aplican sus tiempos: {values}. Añádalos a ella.',
  },
  'values-unlike': {
    en: 'These are compared as the numbers stand, with a point or comma as the decimal mark: {values}. Write all in one unit, with no mark for thousands.',
    es: 'Estos valores se comparan tal cual, con el punto o la coma como separador decimal: {values}. Escríbalos todos en la misma unidad y sin separador de miles.',
  },
  'measures-differ': {
    en: 'The time is for each “{from}” of difference, and is applied to “{attribute}” as it stands. If those differ, state it for each “{to}”.',
    es: 'El tiempo es por cada «{from}» de diferencia y se aplica a «{attribute}» tal cual. Si no son lo mismo, indíquelo por cada «{to}».',
  },
  'measure-converted': {
    en: 'The time for each {from} of difference was converted to one for each {to}, as in “{attribute}”.',
    es: 'El tiempo por cada {from} de diferencia se ha convertido en uno por cada {to}, como en «{attribute}».',
  },
  'mounts-assumed': {
    en: 'Its two columns were read as a value and the time to change to it.',
    es: 'Sus dos columnas se han leído como un valor y el tiempo para cambiar a él.',
  },
  'subject-is-family': {
    en: '“{name}” was taken to be the orders’ family.',
    es: '«{name}» se ha tomado como la familia de las órdenes.',
  },
  'table-awaits-column': {
    en: 'This table will count for the orders and products that have a column “{attribute}”.',
    es: 'Esta tabla contará para las órdenes y los productos que tengan una columna «{attribute}».',
  },
  'tables-joined': {
    en: 'Table {position} is about the same as an earlier one, and was joined to it.',
    es: 'La tabla {position} trata de lo mismo que otra anterior y se ha unido a ella.',
  },
  'cells-overrule': {
    en: 'The shop’s table has times typed in its cells. They overrule these rules, unless you replace the table.',
    es: 'La tabla del taller tiene tiempos escritos en sus celdas. Prevalecen sobre estas reglas, salvo que reemplace la tabla.',
  },
} satisfies Record<string, Translated>
