import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  quoted: { en: '“{name}”', es: '«{name}»' },
  more: { en: '{count} more', es: '{count} más' },
  deleteTitle: { en: 'Delete {names}?', es: '¿Eliminar {names}?' },
  delete: { en: 'Delete', es: 'Eliminar' },
  machinesText: {
    en: 'This also changes the following. Undo brings it all back.',
    es: 'Esto cambia también lo siguiente. Deshacer lo recupera todo.',
  },
  productsText: {
    en: 'An order that takes its family or rate from a deleted product is marked, and stops a run until you correct it. In use by:',
    es: 'Una orden que toma la familia o el ritmo de un producto eliminado queda marcada e impide programar hasta que la corrija. En uso en:',
  },
  orders: {
    en: '{count} order of this plan | {count} orders of this plan',
    es: '{count} orden de este plan | {count} órdenes de este plan',
  },
  otherPlans: {
    en: 'Orders in {count} other plan | Orders in {count} other plans',
    es: 'Órdenes de otro plan | Órdenes de otros {count} planes',
  },
  products: { en: '{count} product | {count} products', es: '{count} producto | {count} productos' },
  machines: { en: '{count} machine | {count} machines', es: '{count} máquina | {count} máquinas' },
  shifts: {
    en: '{count} shift or break is deleted. | {count} shifts and breaks are deleted.',
    es: 'Se elimina {count} turno o descanso. | Se eliminan {count} turnos y descansos.',
  },
  stops: {
    en: '{count} stop is deleted. | {count} stops are deleted.',
    es: 'Se elimina {count} parada. | Se eliminan {count} paradas.',
  },
  tables: {
    en: '{count} changeover table is deleted. | {count} changeover tables are deleted.',
    es: 'Se elimina {count} tabla de cambios. | Se eliminan {count} tablas de cambios.',
  },
  stranded: {
    en: '{count} order can run nowhere else. It is marked, and left unplanned until you correct it. | {count} orders can run nowhere else. They are marked, and left unplanned until you correct them.',
    es: '{count} orden no puede hacerse en otra máquina. Queda marcada y sin programar hasta que la corrija. | {count} órdenes no pueden hacerse en otra máquina. Quedan marcadas y sin programar hasta que las corrija.',
  },
  listing: {
    en: '{count} order keeps only its other machines. | {count} orders keep only their other machines.',
    es: '{count} orden conserva solo sus otras máquinas. | {count} órdenes conservan solo sus otras máquinas.',
  },
  productRows: {
    en: '{count} row of products or rates keeps only its other machines, or is marked if it has none. | {count} rows of products and rates keep only their other machines, or are marked if they have none.',
    es: '{count} fila de productos o ritmos conserva solo sus otras máquinas, o queda marcada si no tiene más. | {count} filas de productos y ritmos conservan solo sus otras máquinas, o quedan marcadas si no tienen más.',
  },
  plansFollow: {
    en: 'Orders in {count} other plan change likewise. | Orders in {count} other plans change likewise.',
    es: 'Las órdenes de otro plan cambian del mismo modo. | Las órdenes de otros {count} planes cambian del mismo modo.',
  },
})
