import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Orders', es: 'Órdenes' },
  work: { en: '{work} of work left', es: '{work} de trabajo pendiente' },
  inLots: { en: '{count} in lots', es: '{count} en lotes' },
  lots: { en: '{count} lots', es: '{count} lotes' },
  lotsDone: { en: '{done}/{count} lots done', es: '{done}/{count} lotes hechos' },
  lotsNeedQuantity: {
    en: 'A lot size has no effect until the order has a quantity.',
    es: 'El tamaño de lote no tiene efecto hasta que la orden tenga cantidad.',
  },
  open: { en: 'Mark as open', es: 'Marcar como pendiente' },
  started: { en: 'Mark as started', es: 'Marcar como empezada' },
  done: { en: 'Mark as done', es: 'Marcar como terminada' },
  hold: { en: 'Put on hold', es: 'Retener' },
  unhold: { en: 'Take off hold', es: 'Dejar de retener' },
  held: { en: 'on hold', es: 'retenida' },
  priorityMeans: { en: 'Priority', es: 'Prioridad' },
  priorityMeansHint: {
    en: 'What the numbers under Priority mean. The orders keep their numbers when you change it.',
    es: 'Qué significan los números de Prioridad. Al cambiarlo, las órdenes conservan sus números.',
  },
  weight: { en: 'Weight: highest first', es: 'Peso: la mayor primero' },
  rank: { en: 'Rank: 1 first', es: 'Puesto: la 1 primero' },
  emptyTitle: { en: 'No orders yet', es: 'Aún no hay órdenes' },
  emptyText: {
    en: 'Type the first order in the row above, paste rows from Excel, or import a workbook or an export from your ERP.',
    es: 'Escriba la primera orden en la fila de arriba, pegue filas de Excel o importe un libro o una exportación de su ERP.',
  },
})

export const plannedText = defineTexts({
  machine: { en: 'Planned machine', es: 'Máquina prevista' },
  end: { en: 'Planned end', es: 'Fin previsto' },
  hint: {
    en: 'From the schedule {title}. To change it, move the order under Schedule.',
    es: 'Del programa {title}. Para cambiarlo, mueva la orden en Programa.',
  },
  staleHint: {
    en: 'From the schedule {title}, which is out of date. Schedule again to renew it.',
    es: 'Del programa {title}, que está desactualizado. Vuelva a programar para renovarlo.',
  },
  done: { en: 'Done', es: 'Terminada' },
  held: { en: 'On hold', es: 'Retenida' },
  absent: { en: 'Not scheduled yet', es: 'Aún sin programar' },
  unplanned: { en: 'Could not be scheduled', es: 'No se pudo programar' },
  partly: { en: 'Not all lots scheduled', es: 'Faltan lotes' },
  late: { en: 'late', es: 'con retraso' },
  lateOnes: { en: 'Late', es: 'Con retraso' },
  lateBy: { en: 'It ends {time} after it is due.', es: 'Termina {time} después de su entrega.' },
})

export const hints = defineTexts({
  id: { en: 'Its number or name, different for each order.', es: 'Su número o nombre, distinto en cada orden.' },
  product: {
    en: 'A listed product gives the order its family and rate.',
    es: 'Un producto de la lista da a la orden su familia y su ritmo.',
  },
  family: {
    en: 'Changeover times go by family. Left blank, it is the product’s.',
    es: 'Los tiempos de cambio van por familia. En blanco, es la del producto.',
  },
  attribute: {
    en: 'It counts where it has a changeover table. Left blank, it is the product’s.',
    es: 'Cuenta si tiene una tabla de cambios. En blanco, es el del producto.',
  },
  duration: {
    en: 'Type 90 (minutes), 1:30, 1.5 h or 1 h 15 min. Left blank, it is quantity ÷ rate; a range depends on the machine.',
    es: 'Escriba 90 (minutos), 1:30, 1,5 h o 1 h 15 min. En blanco, es cantidad ÷ ritmo; un intervalo depende de la máquina.',
  },
  quantity: { en: 'Units to make.', es: 'Unidades que hay que fabricar.' },
  rate: {
    en: 'Units an hour. Left blank, it is the product’s, or else the machine’s.',
    es: 'Unidades por hora. En blanco, es el del producto o, si no, el de la máquina.',
  },
  done: {
    en: 'Units made so far. Only the rest is scheduled.',
    es: 'Unidades ya fabricadas. Solo se programa el resto.',
  },
  percentDone: {
    en: 'From 0 to 100, for an order with no quantity.',
    es: 'De 0 a 100, para una orden sin cantidad.',
  },
  due: {
    en: 'A date, with a time if it matters: 23 Dec, tomorrow 14:00. A date alone means the end of that day.',
    es: 'Una fecha, con hora si importa: 23 dic, mañana 14:00. Una fecha sola es el final de ese día.',
  },
  release: {
    en: 'It cannot run before this date or time, though its set-up can.',
    es: 'No puede empezar antes de esta fecha u hora, aunque su cambio sí.',
  },
  priority: {
    en: 'How much its lateness weighs: 1 is usual, 3 counts three times as much.',
    es: 'Cuánto pesa su retraso: 1 es lo habitual y 3 cuenta el triple.',
  },
  rank: {
    en: '1 is the most important, then 2, and so on; blank comes last. Urgent is 1, High 2, Normal 3 and Low 4.',
    es: '1 es la más importante, luego 2, etc.; en blanco va la última. Urgente es 1, Alta 2, Normal 3 y Baja 4.',
  },
  onHold: {
    en: 'Yes or No. An order on hold stays in the plan, and what is left of it is not scheduled.',
    es: 'Sí o No. Una orden retenida sigue en el plan, y lo que queda de ella no se programa.',
  },
  machines: {
    en: 'The machines that may run it, with commas between. Blank is any that its product allows.',
    es: 'Las máquinas que pueden hacerla, separadas por comas. En blanco, cualquiera que admita su producto.',
  },
  pinnedMachine: { en: 'It must run on this machine.', es: 'Debe hacerse en esta máquina.' },
  pinnedStart: {
    en: 'It must start at this very time, on its pinned machine.',
    es: 'Debe empezar justo a esta hora, en su máquina fijada.',
  },
  status: {
    en: 'Open, Started, Done or On hold: O, S, D or H is enough. An order that is done or on hold is not scheduled.',
    es: 'Pendiente, Empezada, Terminada o Retenida: basta la primera letra. Una orden terminada o retenida no se programa.',
  },
  lotSize: {
    en: 'Units in each lot; the last takes the rest. Left blank, it is the product’s, and 0 keeps the order whole.',
    es: 'Unidades de cada lote; el último lleva el resto. En blanco, es el del producto; con 0, la orden va entera.',
  },
  noPause: {
    en: 'With Yes, it starts only where it can end before the machine next stops. Its product’s or machine’s Yes always holds.',
    es: 'Con Sí, solo empieza si puede terminar antes de que pare la máquina. El Sí de su producto o máquina vale siempre.',
  },
  customer: { en: 'Who it is for.', es: 'Para quién es.' },
  notes: { en: 'Printed on the machine’s sheet.', es: 'Se imprimen en la hoja de la máquina.' },
})
