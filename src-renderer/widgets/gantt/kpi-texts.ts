import { defineTexts } from '../../app/texts.ts'

/** What a schedule's figures are called, wherever they are shown. */
export const kpiText = defineTexts({
  finish: { en: 'Finish', es: 'Fin' },
  makespan: { en: 'Total time', es: 'Tiempo total' },
  setupSeconds: { en: 'Set-up time', es: 'Tiempo de cambio' },
  changeovers: { en: 'Changeovers', es: 'Cambios' },
  waitSeconds: { en: 'Waiting', es: 'Esperas' },
  washes: { en: 'Washes', es: 'Lavados' },
  utilisation: { en: 'Utilisation', es: 'Utilización' },
  lateOrders: { en: 'Late orders', es: 'Órdenes con retraso' },
  lateness: { en: 'Lateness', es: 'Retraso' },
  weightedLateness: { en: 'Lateness × priority', es: 'Retraso × prioridad' },
  onTimeShare: { en: 'On time', es: 'A tiempo' },
  unplanned: { en: 'Not scheduled', es: 'Sin programar' },
  onHold: { en: 'On hold', es: 'Retenidas' },
})

/** "+20 min" or "−3", from a writer of sizes. */
export function signed(difference: number, write: (size: number) => string): string {
  return (difference < 0 ? '−' : '+') + write(Math.abs(difference))
}
