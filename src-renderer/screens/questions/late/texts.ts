import { defineTexts } from '../../../app/texts.ts'

/** The words for the list of late orders, on screen and on paper. */
export const lateText = defineTexts({
  title: { en: 'Late orders', es: 'Órdenes con retraso' },
  lateCount: {
    en: '{count} late order | {count} late orders',
    es: '{count} orden con retraso | {count} órdenes con retraso',
  },
  askWhy: { en: 'Why?', es: '¿Por qué?' },
  inAll: { en: '{time} in all', es: '{time} en total' },
  unplannedCount: { en: '{count} not scheduled', es: '{count} sin programar' },
  tryDueDates: {
    en: 'This schedule was made to “Finish earliest”, which ignores due dates. The aim “Due dates first” may help.',
    es: 'Este programa se hizo para «Terminar cuanto antes», que no mira las entregas. El objetivo «Primero las entregas» puede ayudar.',
  },
  grouping: { en: 'List the late orders', es: 'Listar las órdenes con retraso' },
  byOrder: { en: 'By order', es: 'Por orden' },
  byCustomer: { en: 'By customer', es: 'Por cliente' },
  print: { en: 'Print…', es: 'Imprimir…' },
  export: { en: 'Export…', es: 'Exportar…' },

  order: { en: 'Order', es: 'Orden' },
  customer: { en: 'Customer', es: 'Cliente' },
  noCustomer: { en: 'No customer', es: 'Sin cliente' },
  due: { en: 'Due', es: 'Entrega' },
  end: { en: 'End', es: 'Fin' },
  lateBy: { en: 'Late by', es: 'Retraso' },
  cause: { en: 'Cause', es: 'Causa' },
  why: { en: 'Why', es: 'Por qué' },
  showOnBoard: { en: 'Show order {order} on the schedule', es: 'Ver la orden {order} en el programa' },
  more: { en: 'Show more ({count} to go)', es: 'Mostrar más (quedan {count})' },

  noneTitle: { en: 'No order is late', es: 'Ninguna orden se atrasa' },
  none: {
    en: 'In this schedule every order ends by its due date.',
    es: 'En este programa todas las órdenes terminan antes de su entrega.',
  },
  noDates: {
    en: 'No order in this schedule has a due date. Enter them under Orders.',
    es: 'Ninguna orden de este programa tiene fecha de entrega. Indíquelas en Órdenes.',
  },
})
