import type { Format } from '@domain/format.ts'
import { ordersUnplaced, type Kpis, type Load } from '@domain/schedule/kpis.ts'
import { common } from '../../../app/texts.ts'
import { t } from './texts.ts'

/** "2 not scheduled" and "3 on hold", as far as there are any. */
export function leftOutTexts(kpis: Pick<Kpis, 'unplanned' | 'onHold'>): string[] {
  return [
    ordersUnplaced(kpis) > 0 ? t('unplannedCount', { count: ordersUnplaced(kpis) }) : [],
    kpis.onHold > 0 ? common('onHoldCount', { count: kpis.onHold }) : [],
  ].flat()
}

/** "40 orders · 3 h of changeovers · ends Tue 22 Dec 14:30", for the shop or for one machine. */
export function loadSummary(
  format: Format,
  load: Load & Partial<Pick<Kpis, 'lateOrders' | 'unplanned' | 'onHold'>>,
): string {
  const { unplanned = 0, onHold = 0 } = load
  return [
    common('orderCount', { count: load.orders }),
    ...leftOutTexts({ unplanned, onHold }),
    load.lateOrders && t('lateCount', { count: load.lateOrders }),
    load.setupSeconds && t('setupTotal', { duration: format.duration(load.setupSeconds) }),
    load.orders && t('ends', { time: format.dayTime(load.finish) }),
  ]
    .filter(Boolean)
    .join(' · ')
}
