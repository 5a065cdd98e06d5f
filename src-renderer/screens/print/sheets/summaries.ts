import type { Format } from '@domain/format.ts'
import type { Kpis, Load } from '@domain/schedule/kpis.ts'
import { common } from '../../../app/texts.ts'
import { t } from './texts.ts'

/** "40 orders · 3 h of changeovers · ends Tue 22 Dec 14:30", for the shop or for one machine. */
export function loadSummary(format: Format, load: Load & Partial<Pick<Kpis, 'lateOrders' | 'unplanned'>>): string {
  return [
    common('orderCount', { count: load.orders }),
    load.unplanned && t('unplannedCount', { count: load.unplanned }),
    load.lateOrders && t('lateCount', { count: load.lateOrders }),
    load.setupSeconds && t('setupTotal', { duration: format.duration(load.setupSeconds) }),
    load.orders && t('ends', { time: format.dayTime(load.finish) }),
  ]
    .filter(Boolean)
    .join(' · ')
}
