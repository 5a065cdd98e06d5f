import { cellValueFaults } from './cells.ts'
import type { Translated } from './language.ts'
import { readingNotes } from './reading-notes.ts'

const placeFaults = {
  'in-file': { en: '{file}: {cause}', es: '{file}: {cause}' },
  'in-sheet': { en: '{file}, sheet “{sheet}”', es: '{file}, hoja «{sheet}»' },
  'in-row': { en: '{place}, row {row}', es: '{place}, fila {row}' },
  'in-column': { en: '{place}, column {column}', es: '{place}, columna {column}' },
  'row-listed': { en: 'row {rows}', es: 'fila {rows}' },
  'rows-listed': { en: 'rows {rows}', es: 'filas {rows}' },
  'row-of-sheet': { en: '{row} of the sheet “{sheet}”', es: '{row} de la hoja «{sheet}»' },
  'in-pair': { en: 'From {from} to {to}: {cause}', es: 'De {from} a {to}: {cause}' },
} satisfies Record<string, Translated>

const openingFaults = {
  'spreadsheet-not-found': {
    en: 'There is no such file. Check its name and folder.',
    es: 'No existe ese archivo. Revise su nombre y su carpeta.',
  },
  'spreadsheet-is-folder': {
    en: 'This is a folder. Give a file within it.',
    es: 'Es una carpeta. Indique un archivo de los que contiene.',
  },
  'spreadsheet-unreadable': {
    en: 'It could not be read ({code}). Close it in other programs and check that you may read it.',
    es: 'No se ha podido leer ({code}). Ciérrelo en otros programas y compruebe que tiene permiso.',
  },
  'spreadsheet-too-large': {
    en: 'It is larger than the limit of {limit} MB. Save only the sheets and rows that you need.',
    es: 'Supera el límite de {limit} MB. Guarde solo las hojas y filas que necesita.',
  },
  'unzipped-too-large': {
    en: 'Unzipped, it is larger than the limit of {limit} MB. Save only the sheets and rows that you need.',
    es: 'Descomprimido supera el límite de {limit} MB. Guarde solo las hojas y filas que necesita.',
  },
  'files-too-large': {
    en: 'With the other files it passes the limit of {limit} MB. Import it by itself afterwards.',
    es: 'Junto con los demás archivos supera el límite de {limit} MB. Impórtelo después por separado.',
  },
  'files-unzipped-too-large': {
    en: 'Unzipped, it and the other files pass the limit of {limit} MB. Import it by itself afterwards.',
    es: 'Descomprimido, junto con los demás archivos supera el límite de {limit} MB. Impórtelo después por separado.',
  },
  'spreadsheet-empty': {
    en: 'It is empty. Check that it was saved with its data.',
    es: 'Está vacío. Compruebe que se guardó con sus datos.',
  },
  'not-a-spreadsheet': {
    en: 'This is not a spreadsheet. Use an .xlsx, .xls, .ods, CSV or TSV file.',
    es: 'No es una hoja de cálculo. Use un archivo .xlsx, .xls, .ods, CSV o TSV.',
  },
  'workbook-damaged': {
    en: 'It is damaged, or is not a workbook. Open it in your spreadsheet and save it again as .xlsx.',
    es: 'Está dañado o no es un libro. Ábralo en su hoja de cálculo y guárdelo de nuevo como .xlsx.',
  },
  'workbook-locked': {
    en: 'It is protected by a password. Save a copy without one.',
    es: 'Está protegido con contraseña. Guarde una copia sin ella.',
  },
  'quote-unclosed': {
    en: 'A quotation mark (") in row {row} is not closed where its cell ends. Close it or remove it.',
    es: 'Unas comillas (") de la fila {row} no se cierran al final de su celda. Ciérrelas o quítelas.',
  },
  'reader-stopped': {
    en: 'Reading the file was stopped, or needed more memory than there is. Nothing was changed. Try a smaller file.',
    es: 'La lectura del archivo se detuvo o necesitaba más memoria de la que hay. No se ha cambiado nada. Pruebe con uno menor.',
  },
  'import-closed': {
    en: 'This file is no longer open. Choose it again.',
    es: 'Este archivo ya no está abierto. Elíjalo de nuevo.',
  },
} satisfies Record<string, Translated>

/** The columns that a table cannot do without. */
const columnWords = {
  'column-id': { en: 'order', es: 'orden' },
  'column-family': { en: 'family', es: 'familia' },
  'column-duration': { en: 'duration or quantity', es: 'duración o cantidad' },
  'column-rate': { en: 'rate', es: 'ritmo' },
  'column-name': { en: 'machine', es: 'máquina' },
  'column-tool': { en: 'tool', es: 'útil' },
  'column-code': { en: 'product', es: 'producto' },
  'column-from': { en: 'from', es: 'desde' },
  'column-to': { en: 'to', es: 'hasta' },
  'column-time': { en: 'minutes', es: 'minutos' },
} satisfies Record<string, Translated>

const tableFaults = {
  'column-missing': {
    en: 'No column was found for “{field}” among the headers {headers}. Say which it is, or add it.',
    es: 'No hay una columna para «{field}» entre los encabezados {headers}. Indique cuál es o añádala.',
  },
  'headers-missing': {
    en: 'No row of headers was found, so no column for “{field}”. Add the headers, or say which column it is.',
    es: 'No hay una fila de encabezados y, por tanto, ninguna columna para «{field}». Añádalos o indique cuál es.',
  },
  'no-rows': {
    en: 'There are no rows under the headers. Check that the file was saved with its data.',
    es: 'No hay filas bajo los encabezados. Compruebe que el archivo se guardó con sus datos.',
  },
  'row-too-long': {
    en: '“{text}” lies past the last header. If a value holds “{separator}”, put it in quotation marks.',
    es: '«{text}» queda más allá del último encabezado. Si un valor contiene «{separator}», póngalo entre comillas.',
  },
  'duplicate-name': {
    en: '“{name}” is a duplicate: row {first} has it too. Rename or remove one of the two.',
    es: '«{name}» está duplicado: también figura en la fila {first}. Cambie o quite uno de los dos.',
  },
  'overlap-last-counts': {
    en: '{file} has {count} of these rows too ({names}). This file’s values count. If only one of the two is meant, take the other out.',
    es: '{file} también tiene {count} de estas filas ({names}). Valen los datos de este archivo. Si solo quiere uno de los dos, quite el otro.',
  },
  'overlap-first-counts': {
    en: '{file} has {count} of these rows too ({names}). That file’s values count. If only one of the two is meant, take the other out.',
    es: '{file} también tiene {count} de estas filas ({names}). Valen los datos de ese archivo. Si solo quiere uno de los dos, quite el otro.',
  },
  'overlap-in-replace': {
    en: '{file} has {count} of these rows too ({names}), and Replace would list them twice. Take one of the two files out, or choose Update.',
    es: '{file} también tiene {count} de estas filas ({names}) y Reemplazar las duplicaría. Quite uno de los dos archivos o elija Actualizar.',
  },
  'numbers-collide': {
    en: 'Orders with no ID are numbered, and this file and {file} would share numbers. Say which column is the order, or take one file out and import it afterwards with Add.',
    es: 'Las órdenes sin código se numeran, y este archivo y {file} repetirían números. Indique qué columna es la orden, o quite un archivo e impórtelo después con Añadir.',
  },
  'already-there': {
    en: '“{name}” is already there and stays as it is. Choose Update to change it.',
    es: '«{name}» ya existe y se queda como está. Elija Actualizar para cambiarlo.',
  },
  'status-taken-as-open': {
    en: 'The status “{text}” is not known, so the order counts as open.',
    es: 'No se conoce el estado «{text}», así que la orden cuenta como pendiente.',
  },
  'no-changeovers': {
    en: 'No changeover table was found. Write a matrix with the same labels down and across, the columns from, to and minutes, or each value with its change time.',
    es: 'No hay ninguna tabla de cambios. Escriba una matriz con los mismos nombres en filas y columnas, las columnas desde, hasta y minutos, o cada valor con su tiempo de cambio.',
  },
  'label-missing': {
    en: 'This row has times but no family. Name it.',
    es: 'Esta fila tiene tiempos pero no familia. Póngale nombre.',
  },
  'label-repeated': {
    en: '“{text}” is a duplicate in this matrix. Keep one row and one column of it.',
    es: '«{text}» está duplicado en esta matriz. Deje una sola fila y una sola columna.',
  },
  'no-label-above': {
    en: '“{text}” has no label above it. Name its column, or check the row for a cell too many.',
    es: '«{text}» no tiene nombre encima. Nombre su columna o compruebe si sobra una celda en la fila.',
  },
  'pair-repeated': {
    en: '“{text}” from {from} to {to} differs from row {first}, which has the same pair. Keep one of the two.',
    es: '«{text}» de {from} a {to} no coincide con la fila {first}, que tiene el mismo par. Deje solo una.',
  },
  'table-twice': {
    en: 'Table {position} is for the same machines as an earlier one and is left out. Put its machine’s name above it.',
    es: 'La tabla {position} es de las mismas máquinas que otra anterior y se omite. Escriba encima el nombre de su máquina.',
  },
  'not-a-time-zone': {
    en: '“{text}” is not a time zone. Write one such as Europe/Madrid.',
    es: '«{text}» no es una zona horaria. Escriba una como Europe/Madrid.',
  },
  'not-a-choice': {
    en: '“{text}” is none of the choices. Write one of: {choices}.',
    es: '«{text}» no es ninguna de las opciones. Escriba una de estas: {choices}.',
  },
} satisfies Record<string, Translated>

const confirmationFaults = {
  'facts-missing': {
    en: 'No column says what was done among the headers {headers}. Say which is the start, the end, the quantity made or the mark of a finished order.',
    es: 'Ninguna columna dice qué se hizo entre los encabezados {headers}. Indique cuál es el inicio, el fin, la cantidad hecha o la marca de terminada.',
  },
  'confirmed-order-blank': {
    en: 'This row names no order. Write its ID.',
    es: 'Esta fila no indica la orden. Escriba su código.',
  },
  'confirmed-order-unknown': {
    en: 'Neither this plan nor the days before it have the order “{name}”. Correct its ID, or import the order first.',
    es: 'Ni este plan ni los días anteriores tienen la orden «{name}». Corrija su código o importe antes la orden.',
  },
  'confirmed-machine-unknown': {
    en: 'There is no machine “{name}”. Write one of {names}, or leave it blank for the scheduled one.',
    es: 'No existe la máquina «{name}». Escriba una de estas: {names}; o déjela en blanco si fue la programada.',
  },
  'confirmed-end-early': {
    en: 'The end, “{text}”, is before the start. Correct one of them, or give the end its date.',
    es: 'El fin, «{text}», es anterior al inicio. Corrija uno de los dos o ponga al fin su fecha.',
  },
  'confirmed-setup-late': {
    en: 'The set-up begins at “{text}”, after the run does. Correct one of them.',
    es: 'La preparación empieza a las «{text}», después de la producción. Corrija una de las dos horas.',
  },
  'confirmed-date-far': {
    en: 'This date is more than half a year from the plan. Check its year, and the order of day and month.',
    es: 'Esta fecha queda a más de medio año del plan. Revise el año y el orden de día y mes.',
  },
  'confirmed-without-quantity': {
    en: 'The order “{name}” has no quantity to count this against. Give it one, report a percentage, or mark the row as finished.',
    es: 'La orden «{name}» no tiene una cantidad de la que descontar esta. Póngasela, notifique un porcentaje o marque la fila como terminada.',
  },
  'confirmed-overlap': {
    en: '“{name}” begins while “{other}” ({where}) is still on the machine. Correct the times or the machine of one of them.',
    es: '«{name}» empieza cuando «{other}» ({where}) sigue en la máquina. Corrija las horas o la máquina de una de las dos.',
  },
} satisfies Record<string, Translated>

const flagFaults = {
  'with-flag': { en: '{cause} Use {flag}.', es: '{cause} Use {flag}.' },
  'and-more-problems': { en: '… and {count} more.', es: '… y {count} más.' },
  lines: { en: '{first}\n{rest}', es: '{first}\n{rest}' },
  'bad-flag': { en: '{flag}: {cause}', es: '{flag}: {cause}' },
  'no-such-header': {
    en: 'No file has the header “{header}” where {field} is a column. The headers of {file} are {headers}.',
    es: 'Ningún archivo tiene el encabezado «{header}» donde {field} es una columna. Los de {file} son {headers}.',
  },
  'not-a-machine-count': {
    en: '“{text}” is no number of machines. Give a whole number from 1 to the limit of {limit}, or a file.',
    es: '«{text}» no es un número de máquinas. Indique un entero entre 1 y el límite de {limit}, o un archivo.',
  },
  'no-such-sheet': {
    en: 'It has no sheet “{sheet}”. Its sheets are {sheets}.',
    es: 'No tiene la hoja «{sheet}». Sus hojas son {sheets}.',
  },
  'out-is-input': {
    en: 'This is one of the files being read. Write the schedule to another.',
    es: 'Es uno de los archivos que se leen. Escriba el programa en otro.',
  },
} satisfies Record<string, Translated>

export const fileFaults = {
  ...cellValueFaults,
  ...placeFaults,
  ...openingFaults,
  ...columnWords,
  ...tableFaults,
  ...confirmationFaults,
  ...readingNotes,
  ...flagFaults,
}
