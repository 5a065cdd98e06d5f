import type { Translated } from './language.ts'

// Stored schedules name these codes as the reasons of unplanned orders, so none may be renamed or removed.
const cellFaults = {
  'cell-unreadable': {
    en: '“{text}” could not be read. Correct that cell or empty it.',
    es: 'No se entiende «{text}». Corrija esa celda o vacíela.',
  },
  'name-missing': { en: 'It needs a name or ID. Type one.', es: 'Falta el nombre o el código. Escriba uno.' },
  'name-repeated': {
    en: '“{name}” is already in this list. Give one of the two another name.',
    es: '«{name}» ya está en esta lista. Cambie el nombre de una de las dos filas.',
  },
  'name-not-free': {
    en: '“{name}” stays with row {row} until that row has a name of its own. Correct that row first.',
    es: '«{name}» sigue siendo de la fila {row} hasta que esa fila tenga un nombre propio. Corríjala primero.',
  },
  'product-gone': {
    en: 'The product “{product}” was deleted, and this order took its family or rate from it. Add it again, choose another product, or empty this cell and give the order its own.',
    es: 'El producto «{product}» se ha eliminado, y esta orden tomaba de él la familia o el ritmo. Añádalo de nuevo, elija otro producto, o vacíe esta celda y dé a la orden los suyos.',
  },
  'machine-unknown': {
    en: 'There is no machine “{name}”. Correct the name, or add it to the machines.',
    es: 'No existe la máquina «{name}». Corrija el nombre o añádala a las máquinas.',
  },
  'family-missing': {
    en: 'It has no family, so its changeovers are unknown. Give it a family or a product.',
    es: 'No tiene familia, así que no se conocen sus cambios. Indique una familia o un producto.',
  },
  'duration-missing': {
    en: 'It has no duration. Give it one, or a quantity and a rate.',
    es: 'No tiene duración. Indique una, o una cantidad y un ritmo.',
  },
  'rate-missing': {
    en: 'It has a quantity but no rate. Give the order or its product a rate, or type a duration.',
    es: 'Tiene cantidad pero no ritmo. Indique el ritmo de la orden o de su producto, o una duración.',
  },
  'product-unlisted': {
    en: 'The product “{product}” is not in the list of products, so the order has no rate. Correct the code, add the product, or give the order a rate or a duration.',
    es: 'El producto «{product}» no está en la lista de productos, así que la orden no tiene ritmo. Corrija el código, añada el producto o indique el ritmo o la duración de la orden.',
  },
  'duration-too-long': {
    en: 'It would take more than ten years. Check its duration, quantity and rate.',
    es: 'Duraría más de diez años. Revise su duración, su cantidad y su ritmo.',
  },
  'done-without-quantity': {
    en: 'It has a quantity done but no quantity ordered. Add the quantity, or give a percentage done.',
    es: 'Tiene cantidad hecha pero no cantidad pedida. Añada la cantidad o indique el porcentaje hecho.',
  },
  'days-missing': { en: 'Give its days, such as Mon-Fri.', es: 'Indique los días, por ejemplo lun-vie.' },
  'time-missing': { en: 'Give a time, such as 06:00.', es: 'Indique una hora, por ejemplo 06:00.' },
  'date-missing': { en: 'Give the date it begins.', es: 'Indique la fecha en que empieza.' },
  'end-before-start': {
    en: 'It ends before it begins. Correct one of the two dates.',
    es: 'Termina antes de empezar. Corrija una de las dos fechas.',
  },
} satisfies Record<string, Translated>

const blockingFaults = {
  'in-machine-row': { en: 'Machines, row {row}: {cause}', es: 'Máquinas, fila {row}: {cause}' },
  'in-shift-row': { en: 'Shifts, row {row}: {cause}', es: 'Turnos, fila {row}: {cause}' },
  'shift-adds-nothing': {
    en: '{machine} already works these hours, since its own shifts are added to the shop’s. For these hours alone, tick “Own shifts only” for the machine.',
    es: '{machine} ya trabaja esas horas, porque sus turnos se suman a los del taller. Para que trabaje solo estas, marque «Solo sus turnos» en la máquina.',
  },
  'break-after-midnight': {
    en: 'This break is after midnight, so a night is left without it. Name the days that it falls on: Tue-Sat for the nights of Mon-Fri.',
    es: 'Este descanso cae después de medianoche, así que una noche se queda sin él. Indique los días en que cae: mar-sáb para las noches de lun-vie.',
  },
  'in-downtime-row': { en: 'Stops, row {row}: {cause}', es: 'Paradas, fila {row}: {cause}' },
  'in-order-row': { en: 'Orders, row {row}: {cause}', es: 'Órdenes, fila {row}: {cause}' },
  'table-orphaned': {
    en: 'A changeover table is for “{machine}”, which is not one of the machines. Give it to a machine, or delete it.',
    es: 'Hay una tabla de cambios de «{machine}», que no es ninguna de las máquinas. Asígnela a una máquina o elimínela.',
  },
  'table-doubled': {
    en: '{machine} has two changeover tables for the same thing. Give one to another machine, or delete it.',
    es: '{machine} tiene dos tablas de cambios para lo mismo. Asigne una a otra máquina o elimínela.',
  },
  'no-machines': {
    en: 'The shop has no machines. Add at least one.',
    es: 'El taller no tiene máquinas. Añada al menos una.',
  },
  'no-orders': {
    en: 'The plan has no orders. Type, paste or import some.',
    es: 'El plan no tiene órdenes. Escríbalas, péguelas o impórtelas.',
  },
  'changeovers-too-long': {
    en: 'The longest times of the changeover tables add up to more than {years} years. Check their units, and write X for a change that is forbidden.',
    es: 'Los tiempos más largos de las tablas de cambios suman más de {years} años. Revise sus unidades y escriba X en los cambios prohibidos.',
  },
  'start-up': { en: '(start)', es: '(inicio)' },
  'pair-missing': {
    en: 'No changeover time from {from} to {to}. Fill in that pair, or set a default for empty pairs.',
    es: 'Falta el tiempo de cambio de {from} a {to}. Rellene ese par o fije un valor para los pares vacíos.',
  },
  'pairs-missing': {
    en: 'No changeover time from {from} to {to}, and {others} more missing. Fill them in, or set a default for empty pairs.',
    es: 'Falta el tiempo de cambio de {from} a {to}, y {others} más. Rellénelos o fije un valor para los pares vacíos.',
  },
} satisfies Record<string, Translated>

const placingFaults = {
  'no-eligible-machine': {
    en: 'No machine may run it. Check its machines, and which machines run the family “{family}”.',
    es: 'Ninguna máquina puede hacerla. Revise sus máquinas y cuáles admiten la familia «{family}».',
  },
  'run-too-long': {
    en: 'At the speed of {machine} it would take more than ten years. Check that speed, and the order’s duration, quantity and rate.',
    es: 'A la velocidad de {machine} duraría más de diez años. Revise esa velocidad, y la duración, la cantidad y el ritmo de la orden.',
  },
  'pinned-not-eligible': {
    en: 'It is pinned to {machine}, which may not run it. Remove the pin or allow that machine.',
    es: 'Está fijada en {machine}, que no puede hacerla. Quite la fijación o permita esa máquina.',
  },
  'pin-without-machine': {
    en: 'It has a pinned start but no pinned machine. Choose the machine.',
    es: 'Tiene un inicio fijado pero no una máquina fijada. Elija la máquina.',
  },
  'pin-too-early': {
    en: 'It is pinned to a time before {machine} is free in this plan. Move or remove the pin.',
    es: 'Está fijada antes de que {machine} quede libre en este plan. Mueva o quite la fijación.',
  },
  'pin-before-release': {
    en: 'It is pinned to a time before its release. Move the pin or the release.',
    es: 'Está fijada antes de su liberación. Mueva la fijación o la liberación.',
  },
  'pin-off-shift': {
    en: 'It is pinned to a time when {machine} is not working. Move the pin into a shift.',
    es: 'Está fijada a una hora en que {machine} no trabaja. Mueva la fijación a un turno.',
  },
  'pins-clash': {
    en: 'Its pin overlaps order {other} on {machine}. Move one of the two pins.',
    es: 'Su fijación se solapa con la orden {other} en {machine}. Mueva una de las dos.',
  },
  'pin-no-room': {
    en: 'No allowed set-up can be finished by its pinned start. Move the pin later.',
    es: 'Ningún cambio permitido termina antes de su inicio fijado. Retrase la fijación.',
  },
  'pin-missed': {
    en: 'Order {order} could not begin at its pinned start.',
    es: 'La orden {order} no podría empezar a su hora fijada.',
  },
  'no-working-time': {
    en: 'There is not enough working time on {machines}. Check the shifts and stops.',
    es: 'No hay tiempo de trabajo suficiente en {machines}. Revise los turnos y las paradas.',
  },
  'started-on-stopped': {
    en: 'It was started on {machine}, which has no working time left. End the stop, or remove the pin to move it.',
    es: 'Se empezó en {machine}, que ya no tiene tiempo de trabajo. Termine la parada o quite la fijación para moverla.',
  },
  'no-place': {
    en: 'No place was found for it among the forbidden changeovers, pins and working time. Relax one of them.',
    es: 'No se le encontró sitio entre los cambios prohibidos, las fijaciones y el tiempo de trabajo. Relaje alguno.',
  },
  'no-place-forbidden': {
    en: 'No place was found for it. It cannot come next on {machine}: the changeover {from} → {to} is forbidden. Allow it, or add an order that may run between the two.',
    es: 'No se le encontró sitio. No puede ir a continuación en {machine}: el cambio {from} → {to} está prohibido. Permítalo o añada una orden que pueda ir entre las dos.',
  },
  'pinned-elsewhere': {
    en: 'Order {order} is pinned to {pinned}. Unpin it to move it to {machine}.',
    es: 'La orden {order} está fijada en {pinned}. Suéltela para moverla a {machine}.',
  },
  'machine-not-listed': {
    en: 'Order {order} may run only on {machines}.',
    es: 'La orden {order} solo puede hacerse en {machines}.',
  },
  'family-not-run': {
    en: '{machine} does not run the family {family}.',
    es: '{machine} no admite la familia {family}.',
  },
  'changeover-forbidden': {
    en: 'The changeover {from} → {to} is forbidden on {machine}.',
    es: 'El cambio {from} → {to} está prohibido en {machine}.',
  },
  'changeover-missing': {
    en: 'The changeover {from} → {to} has no time on {machine}.',
    es: 'El cambio {from} → {to} no tiene tiempo en {machine}.',
  },
  'about-order': { en: 'Order {order}: {cause}', es: 'Orden {order}: {cause}' },
  'order-fixed': {
    en: 'Order {order} has already started, so it cannot be moved.',
    es: 'La orden {order} ya ha empezado y no se puede mover.',
  },
} satisfies Record<string, Translated>

const editingFaults = {
  'too-many-orders': {
    en: 'That would make {count} orders; a plan holds at most {limit}. Split them over several plans.',
    es: 'Serían {count} órdenes y un plan admite como máximo {limit}. Repártalas en varios planes.',
  },
  'too-many-machines': {
    en: 'That would make {count} machines; a shop holds at most {limit}. Plan each section on its own.',
    es: 'Serían {count} máquinas y un taller admite como máximo {limit}. Planifique cada sección por separado.',
  },
  'too-many-families': {
    en: 'That would make a changeover table of {count} families; the most is {limit}. Group products into families.',
    es: 'Sería una tabla de cambios de {count} familias y el máximo es {limit}. Agrupe los productos en familias.',
  },
  'too-many-order-rows': {
    en: 'That would make a changeover table of {count} orders; the most is {limit}. Split the orders over several plans, or give those that set up alike one family and list the times between the families.',
    es: 'Sería una tabla de cambios de {count} órdenes y el máximo es {limit}. Reparta las órdenes en varios planes, o dé una misma familia a las que se preparan igual e indique los tiempos entre familias.',
  },
  'too-many-values': {
    en: 'That would make a changeover table of {count} values of {attribute}; the most is {limit}. Leave out those no longer in use, or give one time for any change.',
    es: 'Sería una tabla de cambios de {count} valores de {attribute} y el máximo es {limit}. Quite los que ya no se usan o indique un solo tiempo para cualquier cambio.',
  },
  'table-repeated': {
    en: 'There is already such a changeover table. Edit that one.',
    es: 'Ya existe esa tabla de cambios. Edite la que hay.',
  },
  'id-in-other-plan': {
    en: 'An order of another plan has the ID “{id}”, and the changeovers go by ID, so the two would share their times. Choose another ID.',
    es: 'Una orden de otro plan tiene el código «{id}» y los cambios van por código, así que ambas compartirían sus tiempos. Elija otro código.',
  },
  'attribute-taken': {
    en: 'There is already an attribute “{name}”, here or in another plan. Choose another name.',
    es: 'Ya hay un atributo «{name}», aquí o en otro plan. Elija otro nombre.',
  },
  'report-ends-before-start': {
    en: 'Order {order} would end before it starts. Correct one of its times; past midnight, give the date too.',
    es: 'La orden {order} terminaría antes de empezar. Corrija una de sus horas; pasada la medianoche, indique también la fecha.',
  },
  'percent-below-earlier': {
    en: 'It was at {percent}% before this line. Type how far it has got in all, or correct the earlier figure.',
    es: 'Ya estaba al {percent} % antes de esta línea. Escriba el avance total o corrija la cifra anterior.',
  },
  'next-day-too-early': {
    en: 'The next day cannot start before this plan does, on {start}. Choose a later start.',
    es: 'El día siguiente no puede empezar antes que este plan, el {start}. Elija un inicio posterior.',
  },
  'not-carried': {
    en: 'It had no place in the schedule that was carried over. Fit the orders in to give it one.',
    es: 'No tenía sitio en el programa traspasado. Encaje las órdenes para darle uno.',
  },
  gone: {
    en: 'That no longer exists: it was deleted or undone. Choose another.',
    es: 'Eso ya no existe: se eliminó o se deshizo. Elija otro.',
  },
  'run-in-progress': {
    en: 'A schedule is being worked out. Wait for it, or cancel it first.',
    es: 'Se está calculando un programa. Espere o cancélelo primero.',
  },
} satisfies Record<string, Translated>

export const shopFaults = { ...cellFaults, ...blockingFaults, ...placingFaults, ...editingFaults }
