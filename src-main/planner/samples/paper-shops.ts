import example from '../../../resources/samples/paper-example.json' with { type: 'json' }
import { MINUTE, type Instant } from '../../domain/calendar/time.ts'
import { newChangeoverTable } from '../../domain/changeovers/changeover-table.ts'
import type { Draft } from '../../domain/editing/draft.ts'
import { newOrder, newPlan } from '../../domain/orders/plan.ts'
import { newShop, numberedMachines } from '../../domain/shop/shop.ts'
import { PAPER_DESIGN } from '../../domain/study.ts'
import { uniformInstance } from '../../solver/instance.ts'
import { Random } from '../../solver/random.ts'

interface PaperInstance {
  machines: number
  processing: number[]
  setup: number[][]
}

export function paperExample(timeZone: string, start: Instant): Draft {
  return inMinutes(example, timeZone, start)
}

/** One instance of the size and ranges that the paper's study uses. */
export function studyInstance(timeZone: string, start: Instant): Draft {
  return inMinutes(uniformInstance(PAPER_DESIGN, new Random(2013, 0)) as PaperInstance, timeZone, start)
}

function inMinutes({ machines, processing, setup }: PaperInstance, timeZone: string, start: Instant): Draft {
  const orders = processing.map((minutes, job) => newOrder({ id: `J${job + 1}`, duration: minutes * MINUTE }))
  const rows = orders.map(({ id }, job) => ({
    label: id,
    startup: null,
    cells: setup[job].map((time) => time * MINUTE),
  }))
  return {
    shop: newShop(timeZone, {
      machines: numberedMachines(machines),
      changeovers: [newChangeoverTable({ basis: 'order', rows })],
    }),
    plan: newPlan(start, { orders }),
  }
}
