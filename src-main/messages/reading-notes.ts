import type { Translated } from './language.ts'

/** What the reader skipped or took for granted. */
export const readingNotes = {
  'titles-skipped': {
    en: 'Skipped as titles or remarks: {rows}.',
    es: 'Omitido por ser título o comentario: {rows}.',
  },
  'blanks-skipped': { en: 'Skipped as blank: {rows}.', es: 'Omitido por estar en blanco: {rows}.' },
  'totals-skipped': { en: 'Skipped as totals: {rows}.', es: 'Omitido por ser un total: {rows}.' },
  'headers-skipped': {
    en: 'Skipped as repeated headers: {rows}.',
    es: 'Omitido por repetir los encabezados: {rows}.',
  },
  'other-rows-skipped': {
    en: 'Skipped as outside the matrix: {rows}.',
    es: 'Omitido por quedar fuera de la matriz: {rows}.',
  },
  'unfilled-skipped': { en: 'Skipped as reporting no work: {rows}.', es: 'Omitido por no notificar trabajo: {rows}.' },
  'cancelled-skipped': { en: 'Skipped as cancelled: {rows}.', es: 'Omitido por estar anulado: {rows}.' },
  'counted-skipped': {
    en: 'Skipped as earlier than the plan, and already in the order’s quantity done: {rows}.',
    es: 'Omitido por ser anterior al plan y estar ya en la cantidad hecha de la orden: {rows}.',
  },
  'finished-raised': {
    en: 'Finished earlier, but more is ordered now, so the rest is planned: {orders}.',
    es: 'Se terminó antes, pero ahora se pide más y se programa el resto: {orders}.',
  },
  'midnight-passed': {
    en: 'Taken to run past midnight: {rows}.',
    es: 'Se entiende que pasa de la medianoche: {rows}.',
  },
  'plan-day-taken': {
    en: 'Times with no date were taken to be of this plan’s day: {rows}.',
    es: 'Las horas sin fecha se han tomado como del día de este plan: {rows}.',
  },
  'machines-dropped': {
    en: 'This removes {names}. What names them will be marked until you correct it: orders ({orders}), shifts and stops ({rows}), changeover tables ({tables}). To rename a machine, type over its name on the Machines screen first.',
    es: 'Esto elimina {names}. Lo que las nombra quedará marcado hasta que lo corrija: órdenes ({orders}), turnos y paradas ({rows}), tablas de cambios ({tables}). Para renombrar una máquina, escriba antes sobre su nombre en Máquinas.',
  },
  'products-dropped': {
    en: 'This removes {names}. The orders that depend on them ({orders}) will be marked, and stop a run until you correct them.',
    es: 'Esto elimina {names}. Las órdenes que dependen de ellos ({orders}) quedarán marcadas e impedirán programar hasta que las corrija.',
  },
  'product-own-family': {
    en: '“{product}” is in neither the products nor the changeovers, so it is taken as a family of its own. Add the product, or give the order a family.',
    es: '«{product}» no está en los productos ni en los cambios, así que se toma como una familia propia. Añada el producto o indique la familia de la orden.',
  },
  'attribute-unfilled': {
    en: 'These orders have no “{attribute}”, so its changeover table will not count for them. If a column holds it, choose “{attribute}” above that column.',
    es: 'Estas órdenes no tienen «{attribute}», así que su tabla de cambios no contará para ellas. Si está en alguna columna, elija «{attribute}» sobre esa columna.',
  },
  'holiday-one-day': {
    en: 'A date with no end closes the shop for that one day. For longer, give its end or write “until further notice”.',
    es: 'Una fecha sin fin cierra el taller solo ese día. Para más tiempo, indique el fin o escriba «hasta nuevo aviso».',
  },
  'columns-unused': { en: 'Columns not used: {columns}.', es: 'Columnas sin usar: {columns}.' },
  'sheet-unused': {
    en: 'The sheet “{sheet}” has data that was not used.',
    es: 'La hoja «{sheet}» tiene datos que no se han usado.',
  },
  'sheets-unused': {
    en: 'Read the sheet “{sheet}”, and not {others}.',
    es: 'Se ha leído la hoja «{sheet}», y no {others}.',
  },
  'encoding-taken': {
    en: 'The text is not UTF-8 and was read as {encoding}.',
    es: 'El texto no es UTF-8 y se ha leído como {encoding}.',
  },
  'decimal-comma-taken': {
    en: '“{text}” was read with the comma as the decimal mark.',
    es: '«{text}» se ha leído con la coma como separador decimal.',
  },
  'decimal-point-taken': {
    en: '“{text}” was read with the point as the decimal mark.',
    es: '«{text}» se ha leído con el punto como separador decimal.',
  },
  'day-first-taken': { en: '“{text}” was read with the day first.', es: '«{text}» se ha leído con el día primero.' },
  'month-first-taken': {
    en: '“{text}” was read with the month first.',
    es: '«{text}» se ha leído con el mes primero.',
  },
  'date-orders-mixed': {
    en: 'Some dates can only be read in the other order of day and month, and were. Check the rest.',
    es: 'Algunas fechas solo admiten el otro orden de día y mes, y así se han leído. Revise las demás.',
  },
  'midnights-are-dates': {
    en: 'Every due date is at 00:00, so each was read as a date: due by the end of that day.',
    es: 'Todas las entregas son a las 00:00, así que se han leído como fechas: vencen al final de ese día.',
  },
  'orders-numbered': {
    en: 'No column holds the orders’ IDs, so they are numbered from {first}.',
    es: 'Ninguna columna tiene el código de las órdenes, así que se numeran desde el {first}.',
  },
  'orders-done': {
    en: 'Done already, and so not scheduled: {orders}.',
    es: 'Ya terminadas, así que no se programan: {orders}.',
  },
  'orders-held': {
    en: 'On hold, and so not scheduled: {orders}.',
    es: 'Retenidas, así que no se programan: {orders}.',
  },
  'orders-unplanned': {
    en: 'Orders that could not be planned: {count} ({orders}). The result gives the reasons.',
    es: 'Órdenes que no se han podido programar: {count} ({orders}). El resultado indica los motivos.',
  },
  'wash-unit-taken': {
    en: '“{text}” has no unit, and was read as {time}. To mean another, write it in the cell, as in 24 h, or in the header, as in “{header} (h)”.',
    es: '«{text}» no tiene unidad y se ha leído como {time}. Para indicar otra, escríbala en la celda, como en 24 h, o en el encabezado, como en «{header} (h)».',
  },
  'stop-tool-unknown': {
    en: 'No order or product needs a tool called “{name}”, so this stop holds nothing up. Check the name.',
    es: 'Ninguna orden ni producto necesita un útil llamado «{name}», así que esta parada no afecta a nada. Revise el nombre.',
  },
  'stop-without-tools': {
    en: 'This is a stop of the tool “{name}”, and counts once the family or an attribute is marked as the tool.',
    es: 'Es una parada del útil «{name}» y contará cuando se marque como útil la familia o un atributo.',
  },
  'stop-of-tool-taken': {
    en: '“{name}” is a tool, so only it stops. If the whole shop does, give another reason.',
    es: '«{name}» es un útil, así que solo él queda parado. Si para todo el taller, indique otro motivo.',
  },
  'stop-closes-shop': {
    en: 'This stop closes the whole shop, though it mentions “{text}”. If only a tool is away, name it in a column “Tool”.',
    es: 'Esta parada cierra todo el taller, aunque menciona «{text}». Si solo falta un útil, indíquelo en una columna «Útil».',
  },
  'tools-without-kind': {
    en: 'These tools count once the family or an attribute is marked as the tool, on the Changeovers screen.',
    es: 'Estos útiles contarán cuando se marque como útil la familia o un atributo, en la pantalla Cambios.',
  },
  'tools-unused': {
    en: 'No order or product needs {names}. Check the names: a tool that is not listed exists once.',
    es: 'Ninguna orden ni producto necesita {names}. Revise los nombres: de un útil que no figura hay una sola copia.',
  },
  'tools-dropped': {
    en: 'This workbook is of a shop with no tools, so Replace removes yours. Update by ID keeps them.',
    es: 'Este libro es de un taller sin útiles, así que Reemplazar elimina los suyos. Actualizar por código los conserva.',
  },
  'setters-dropped': {
    en: 'This workbook is of a shop with no setters, so Replace removes yours. Update by ID keeps them.',
    es: 'Este libro es de un taller sin preparadores, así que Reemplazar elimina los suyos. Actualizar por código los conserva.',
  },
  'rates-dropped': {
    en: 'This workbook is of a shop with no rates by machine, so Replace removes yours. Update by ID keeps them.',
    es: 'Este libro es de un taller sin ritmos por máquina, así que Reemplazar elimina los suyos. Actualizar por código los conserva.',
  },
  'setters-one-a-row': {
    en: 'No column says how many setters there are, so each row is one. For more, add a column “Setters”.',
    es: 'Ninguna columna indica cuántos preparadores hay, así que cada fila es uno. Para más, añada una columna «Preparadores».',
  },
  'setters-blank-is-none': {
    en: 'With no number of setters, read as none on duty: {rows}.',
    es: 'Sin número de preparadores, se entiende que no hay ninguno: {rows}.',
  },
  'hours-every-day': {
    en: 'No column gives the days, so these hours hold every day. For fewer, add a column “Days” or “Date”.',
    es: 'Ninguna columna indica los días, así que estas horas valen todos los días. Para menos, añada una columna «Días» o «Fecha».',
  },
  'setters-add-up': {
    en: 'These rows add to those that the shop has, which makes {count} setters at once. Choose Replace to keep only these.',
    es: 'Estas filas se suman a las del taller, con lo que habría {count} preparadores a la vez. Elija Reemplazar para dejar solo estas.',
  },
  'no-setters-listed': {
    en: 'It lists no setters, so changeovers need nobody.',
    es: 'No tiene preparadores, así que los cambios no necesitan a nadie.',
  },
  'lots-need-quantity': {
    en: 'A lot size needs a quantity, so these orders stay whole: {orders}.',
    es: 'El tamaño de lote necesita una cantidad, así que estas órdenes no se dividen: {orders}.',
  },
  'lots-left-out': {
    en: '{cause} The lots of that order are left out.',
    es: '{cause} Se omiten los lotes de esa orden.',
  },
  'lot-order-unknown': {
    en: 'No sheet of orders in this file has “{name}”.',
    es: 'Ninguna hoja de órdenes de este archivo tiene «{name}».',
  },
  'no-shifts-listed': {
    en: 'It lists no shifts, so the shop works round the clock.',
    es: 'No tiene turnos, así que el taller trabaja sin parar.',
  },
  'labels-assumed': {
    en: 'The matrix has no labels. Its rows and columns were taken to be, in this order: {labels}.',
    es: 'La matriz no tiene nombres. Sus filas y columnas se han tomado, en este orden, como: {labels}.',
  },
  'labels-numbered': {
    en: 'The matrix has no labels, and its size is not that of the orders or their families, so it is numbered: {labels}.',
    es: 'La matriz no tiene nombres y su tamaño no es el de las órdenes ni el de sus familias, así que se numera: {labels}.',
  },
  'rows-without-column': {
    en: 'These have a row but no column, and nothing uses them: {labels}. A row of start-up times is called (start).',
    es: 'Tienen fila pero no columna, y nada las usa: {labels}. La fila de los tiempos de arranque se llama (inicio).',
  },
  'pairs-assumed': {
    en: 'Its three columns were read as from, to and time.',
    es: 'Sus tres columnas se han leído como desde, hasta y tiempo.',
  },
  'labels-from-row': {
    en: 'The orders use the codes in row {row}, so those are the matrix’s labels.',
    es: 'Las órdenes usan los códigos de la fila {row}, así que esos son los nombres de la matriz.',
  },
  'matrix-transposed': {
    en: 'The corner says “{corner}”, so the columns were read as “from” and the rows as “to”.',
    es: 'La esquina dice «{corner}», así que las columnas se han leído como «desde» y las filas como «hasta».',
  },
  'table-by-order': {
    en: 'The labels are order IDs, so the diagonal is the set-up of a machine’s first order.',
    es: 'Los nombres son códigos de órdenes, así que la diagonal es la preparación de la primera orden de cada máquina.',
  },
  'diagonal-forbidden': {
    en: 'The whole diagonal is X, so no order may follow one of its own family. Empty those cells if that is not meant.',
    es: 'Toda la diagonal es X, así que ninguna orden puede seguir a otra de su familia. Vacíe esas celdas si no es lo que quiere.',
  },
  'table-by-attribute': {
    en: 'A table was matched with the column “{attribute}”.',
    es: 'Una tabla se ha asociado a la columna «{attribute}».',
  },
  'settings-need-replace': {
    en: 'These settings apply only with Replace.',
    es: 'Estos ajustes solo se aplican con Reemplazar.',
  },
} satisfies Record<string, Translated>
