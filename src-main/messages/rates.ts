import type { Translated } from './language.ts'

/** Of rates, allowed machines and holds. */
export const rateFaults = {
  'in-rates-row': { en: 'Rates by machine, row {row}: {cause}', es: 'Ritmos por máquina, fila {row}: {cause}' },
  'on-hold': { en: 'It is on hold.', es: 'Está retenida.' },
  'product-not-allowed': {
    en: 'The product {product} may run only on {machines}.',
    es: 'El producto {product} solo puede hacerse en {machines}.',
  },
  'no-rate-there': { en: '{name} has no rate on {machine}.', es: '{name} no tiene ritmo en {machine}.' },
  'no-allowed-machine': {
    en: 'The product {product} may run only on {machines}, and none of those can take this order. Check their names, families and rates, and the order’s own machines.',
    es: 'El producto {product} solo puede hacerse en {machines}, y ninguna de ellas admite esta orden. Revise sus nombres, familias y ritmos, y las máquinas de la orden.',
  },
  'no-rated-machine': {
    en: '{name} has rates by machine, but none on a machine that may run this order. Give it one there.',
    es: '{name} tiene ritmos por máquina, pero ninguno en una máquina que admita esta orden. Indique uno allí.',
  },
} satisfies Record<string, Translated>
