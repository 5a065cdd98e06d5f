import type { Translated } from './language.ts'

/** Of columns, units and values that a list has in a form of its own, and of the check of sense. */
export const listReadingFaults = {
  'column-matters': {
    en: '“{header}” ({examples}) is not used, and could change the schedule. If it should, say which field it is.',
    es: '«{header}» ({examples}) no se usa y podría cambiar el programa. Si debe contar, indique qué campo es.',
  },
  'dates-unused': {
    en: '“{header}” has dates or times ({examples}) and is not used. If they should count, say which field it is.',
    es: '«{header}» tiene fechas u horas ({examples}) y no se usa. Si deben contar, indique qué campo es.',
  },
  'machines-unused': {
    en: '“{header}” is about machines ({examples}) and is not used, so it limits nothing. If it should, say which field it is.',
    es: '«{header}» trata de máquinas ({examples}) y no se usa, así que no limita nada. Si debe contar, indique qué campo es.',
  },
  'family-taken': {
    en: '“{header}” holds the shop’s families, so it was taken as the family.',
    es: '«{header}» tiene las familias del taller, así que se ha tomado como la familia.',
  },
  'last-family-taken': {
    en: '“{header}” was taken as the family that each machine ran last.',
    es: '«{header}» se ha tomado como la última familia que hizo cada máquina.',
  },
  'stops-of-all': {
    en: 'These stops close the whole shop, as no column names a machine. If “{header}” ({examples}) does, say that it is the machine.',
    es: 'Estas paradas cierran todo el taller, porque ninguna columna indica la máquina. Si es «{header}» ({examples}), indíquelo.',
  },
  'rota-row-empty': {
    en: 'This row has no hours, so it is left out. A machine that must not work needs a stop.',
    es: 'Esta fila no tiene horario y se omite. Una máquina que no deba trabajar necesita una parada.',
  },
  'tool-unticked': {
    en: 'If a “{header}” can be on only one machine at a time, tick that under its table in Changeovers.',
    es: 'Si cada «{header}» solo puede estar en una máquina a la vez, márquelo bajo su tabla, en Cambios.',
  },
  'all-need-setter': {
    en: 'Every changeover will wait for a setter. In Changeovers, untick “Needs a setter” where none is needed, as for a purge.',
    es: 'Todos los cambios esperarán a un preparador. En Cambios, desmarque «Necesita un preparador» donde no haga falta, como en una purga.',
  },
  'rows-hidden': {
    en: 'Hidden or filtered out in the sheet, and read like the others: {rows}. To leave a row out, delete it there.',
    es: 'Oculto o filtrado en la hoja, y leído como lo demás: {rows}. Para omitir una fila, elimínela allí.',
  },
  'update-needs-id': {
    en: 'No column holds the orders’ IDs, so they cannot be matched with those of the plan. Choose “Order” above that column, or choose Add to take them all as new.',
    es: 'Ninguna columna tiene el código de las órdenes, así que no se pueden emparejar con las del plan. Elija «Orden» sobre esa columna, o elija Añadir para tomarlas todas como nuevas.',
  },
  'unit-assumed': {
    en: '“{header}” names no unit, so its numbers were taken as minutes: “{text}” is {time}.',
    es: '«{header}» no indica la unidad, así que sus números se han tomado como minutos: «{text}» son {time}.',
  },
  'cycle-unit-assumed': {
    en: '“{header}” names no unit, so its numbers were taken as seconds. For another, write it in the header, as in “{header} (min)”.',
    es: '«{header}» no indica la unidad, así que sus números se han tomado como segundos. Para otra, escríbala en el encabezado, como en «{header} (min)».',
  },
  'minutes-and-seconds': {
    en: 'Under “{header}”, “{text}” was read as minutes and seconds: {time}. For hours and minutes, write “(h:mm)” in the header.',
    es: 'En «{header}», «{text}» se ha leído como minutos y segundos: {time}. Para horas y minutos, escriba «(h:mm)» en el encabezado.',
  },
  'speed-as-percent': {
    en: 'A speed of “{text}” was read as {text}%. For that many times as fast, write “{text}x”; for units an hour, call the column “Rate”.',
    es: 'Una velocidad de «{text}» se ha leído como {text} %. Para tantas veces más rápida, escriba «{text}x»; para unidades por hora, llame a la columna «Ritmo».',
  },
  'speed-as-factor': {
    en: 'A speed of “{text}” makes runs {text} times as fast. For per cent, write “%” in the header; for units an hour, call the column “Rate”.',
    es: 'Una velocidad de «{text}» hace la producción {text} veces más rápida. Para un porcentaje, escriba «%» en el encabezado; para unidades por hora, llame a la columna «Ritmo».',
  },
  'percent-as-share': {
    en: 'Under “{header}”, “{text}” was read as a factor, where 1 is 100%.',
    es: 'En «{header}», «{text}» se ha leído como un factor, donde 1 es el 100 %.',
  },
  'rate-assumed': {
    en: '“{header}” was taken as units an hour, for the orders that have no other rate. If it is something else, rename it or leave it out.',
    es: '«{header}» se ha tomado como unidades por hora, para las órdenes que no tengan otro ritmo. Si es otra cosa, cámbiele el nombre u omítala.',
  },
  'remaining-taken': {
    en: '“{header}” was taken as what is left to make, and the rest of each quantity as done.',
    es: '«{header}» se ha tomado como lo que queda por fabricar, y el resto de cada cantidad, como hecho.',
  },
  'rate-per-day': {
    en: 'A rate by the day was spread over 24 working hours. If the day is shorter, give it by the hour.',
    es: 'El ritmo por día se ha repartido en 24 horas de trabajo. Si la jornada es más corta, indíquelo por hora.',
  },
  'unit-vague': {
    en: '“{word}” is no fixed number of working hours. Give this column in hours or by the hour, or leave it out.',
    es: '«{word}» no es un número fijo de horas de trabajo. Indique esta columna en horas o por hora, u omítala.',
  },
  'share-as-percent': {
    en: '“{text}” was read as {text}%. If 1 is the whole order, format the column as per cent.',
    es: '«{text}» se ha leído como {text} %. Si 1 es toda la orden, dé a la columna formato de porcentaje.',
  },
  'closed-skipped': {
    en: 'Skipped as having no hours: {rows}.',
    es: 'Omitido por no tener horario: {rows}.',
  },
  'amounts-converted': {
    en: 'Amounts in {from} were converted to {to}, so that quantities and rates agree.',
    es: 'Los valores en {from} se han convertido a {to}, para que coincidan cantidades y ritmos.',
  },
  'measures-disagree': {
    en: 'The quantity is in {quantity} and its rate in {rate}, and one cannot be worked out from the other. Give both in the same unit, or give the order a duration.',
    es: 'La cantidad está en {quantity} y su ritmo en {rate}, y no se puede pasar de una unidad a otra. Indique ambos en la misma, o dé una duración a la orden.',
  },
  'rate-measure-assumed': {
    en: 'The quantities are in {word}, so the rates are taken to count {word} too.',
    es: 'Las cantidades están en {word}, así que se entiende que los ritmos también cuentan {word}.',
  },
  'not-hours': {
    en: '“{text}” is not a span of hours. Write it like 06:00-14:00.',
    es: '«{text}» no es un horario. Escríbalo como 06:00-14:00.',
  },
  'not-a-shift-length': {
    en: 'With “{text}” the shift lasts no time, or more than a day. Correct it, or give each day a row.',
    es: 'Con «{text}» el turno no dura nada o dura más de un día. Corríjalo o ponga una fila por día.',
  },
  'not-a-last-date': {
    en: 'Up to “{text}” the shift has no day, or runs for more than a year. Correct the dates, or leave them out for a shift of every week.',
    es: 'Hasta «{text}» el turno no tiene ningún día o pasa de un año. Corrija las fechas, o quítelas si es de todas las semanas.',
  },
  'date-begins-week': {
    en: 'With a date and several days, the shift was taken to hold for the seven days from that date: {rows}.',
    es: 'Con una fecha y varios días, se entiende que el turno vale los siete días desde esa fecha: {rows}.',
  },
  'breaks-by-name': {
    en: 'Taken as a break, by its name: {rows}.',
    es: 'Tomado como descanso, por su nombre: {rows}.',
  },
  'break-untimed': {
    en: 'The break “{text}” is left out, so the machines work through it. Give its start and end, such as 13:00-13:30.',
    es: 'Se omite el descanso «{text}», así que las máquinas siguen trabajando. Indique su inicio y su fin, como 13:00-13:30.',
  },
  'ids-joined': {
    en: 'Each ID is the order and its “{header}”, such as {id}.',
    es: 'Cada código es la orden y su «{header}», como {id}.',
  },
  'waiting-is-open': {
    en: 'These are waiting, and so are planned like open orders: {orders}. To hold one back, write “on hold”.',
    es: 'Están en espera, así que se programan como pendientes: {orders}. Para retener una, escriba «retenida».',
  },
  'priority-ambiguous': {
    en: 'Priorities such as “{text}” were read as weights: a bigger number matters more.',
    es: 'Las prioridades como «{text}» se han leído como pesos: un número mayor importa más.',
  },
  'priorities-are-ranks': {
    en: 'By their header, the priorities are ranks: 1 matters most.',
    es: 'Por su encabezado, las prioridades son puestos: el 1 es el más importante.',
  },
  'marks-allow': {
    en: 'A mark under a machine was read as “may run there”, and a row with none may run anywhere.',
    es: 'Una marca bajo una máquina se ha leído como «puede hacerse en ella»; una fila sin marcas puede hacerse en cualquiera.',
  },
  'rates-all-blank': {
    en: 'With no rate on any machine, and so not limited to any: {rows}. Their orders need another rate or a duration.',
    es: 'Sin ritmo en ninguna máquina y, por tanto, sin limitar a ninguna: {rows}. Sus órdenes necesitan otro ritmo o una duración.',
  },
  'rates-unused': {
    en: 'No order is of any of {names}, so these rates do not count yet. Check that they are spelt as the orders’ products or families.',
    es: 'Ninguna orden es de {names}, así que estos ritmos aún no cuentan. Compruebe que se escriben como los productos o las familias de las órdenes.',
  },
  'rate-without-machine': {
    en: 'This rate has no machine. Name one, or write “all”.',
    es: 'Este ritmo no tiene máquina. Indique una o escriba «todas».',
  },
  'rate-repeated': {
    en: 'Row {first} gives {name} another rate on {machine}. Remove one of the two.',
    es: 'La fila {first} da a {name} otro ritmo en {machine}. Quite uno de los dos.',
  },
  'rates-missing': {
    en: 'The orders have quantities, but no file gives a rate, a cycle time or a duration. Its headers are {headers}.',
    es: 'Las órdenes tienen cantidades, pero ningún archivo da un ritmo, un tiempo de ciclo o una duración. Sus encabezados son {headers}.',
  },
  'sheet-guessed': {
    en: 'The sheet “{sheet}” was a guess; the workbook also has {others}.',
    es: 'La hoja «{sheet}» es una suposición; el libro también tiene {others}.',
  },
  sense: {
    en: '{count} orders, {total} of running, from {least} to {most} each.',
    es: '{count} órdenes, {total} de producción, de {least} a {most} cada una.',
  },
  'sense-alike': {
    en: '{count} orders, {total} of running, {most} each.',
    es: '{count} órdenes, {total} de producción, {most} cada una.',
  },
  'sense-of-one': {
    en: '1 order, {total} of running.',
    es: '1 orden, {total} de producción.',
  },
  'sense-untimed': {
    en: 'Orders to plan: {count}, with no run times yet.',
    es: 'Órdenes por programar: {count}, aún sin tiempos de producción.',
  },
  'runs-unknown': {
    en: 'With no run time yet: {count} ({orders}). Each needs a duration, or a quantity and a rate.',
    es: 'Aún sin tiempo de producción: {count} ({orders}). Cada una necesita una duración, o una cantidad y un ritmo.',
  },
  'runs-of-seconds': {
    en: 'Runs of under a minute: {count} ({orders}). Check the units of durations, rates and speeds.',
    es: 'Producciones de menos de un minuto: {count} ({orders}). Revise las unidades de duraciones, ritmos y velocidades.',
  },
  'runs-of-months': {
    en: 'Runs of over a month, up to {time}: {count} ({orders}). Check the units of durations, quantities and rates.',
    es: 'Producciones de más de un mes, hasta {time}: {count} ({orders}). Revise las unidades de duraciones, cantidades y ritmos.',
  },
  'due-far-off': {
    en: 'Due over a year from the plan’s start, {start}: {count} ({orders}). Check the dates and the start.',
    es: 'Con entrega a más de un año del inicio del plan, {start}: {count} ({orders}). Revise las fechas y el inicio.',
  },
  'changeover-of-days': {
    en: 'A changeover takes {time}. Check the unit of its table.',
    es: 'Un cambio dura {time}. Revise la unidad de su tabla.',
  },
} satisfies Record<string, Translated>
