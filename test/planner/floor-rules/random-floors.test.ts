import fc from 'fast-check'
import { expect, test } from 'vitest'
import { METHODS } from '../../../src-main/domain/schedule/methods.ts'
import { enterDraft } from '../../support/enter-draft.ts'
import { floorLanes } from '../../support/moulding.ts'
import {
  activitiesOf,
  brokenFloorRules,
  brokenOnTheFloor,
  randomFloors,
  toFloorDraft,
} from '../../support/naive-floor.ts'
import { instant, ticks } from '../../support/naive-shop.ts'
import { QUICK_PAPER, testPlanner } from '../../support/planner.ts'
import { useScheduling } from '../../support/scheduling.ts'

const schedule = useScheduling()

test.each(METHODS)('%s keeps every rule of tools, setters, washes, unbroken runs and lots', async (method) => {
  await fc.assert(
    fc.asyncProperty(randomFloors({ minLength: 1, maxLength: 14 }, 4), async (spec) => {
      const { schedule: result, stored, timeline, kpis } = await schedule(toFloorDraft(spec), method)
      expect(brokenFloorRules(spec, stored)).toEqual([])
      expect(timeline.violations).toEqual([])
      expect(floorLanes(timeline)).toEqual(floorLanes(stored))
      expect(result.lowerBound).toBeLessThanOrEqual(kpis.makespan)
    }),
    { seed: 7, numRuns: 40 },
  )
})

/** Nothing is pinned or stopped for good, so all work that has begun can go on. */
const steadyFloors = randomFloors({ minLength: 3, maxLength: 9 }, 3).map((spec) => ({
  ...spec,
  machines: spec.machines.map((machine) => ({
    ...machine,
    stop: machine.stop && { ...machine.stop, length: machine.stop.length ?? 30 },
  })),
  orders: spec.orders.map((job) => ({ ...job, pin: null })),
}))

async function begin(planner, draft) {
  await planner.call('shop/load-sample', { sample: 'empty' })
  await planner.call('settings/update', { run: { seed: 1, timeLimit: 0.1, paper: QUICK_PAPER } })
  await enterDraft(planner.call, draft)
  return planner.run({ methods: ['lpt'] })
}

const runsBefore = (spec, { timeline }, tick) =>
  activitiesOf(spec, timeline, 0, tick)
    .flatMap(({ kind, key, machine, tick }) => (kind === 'setup' ? [] : `${machine} ${tick} ${kind === 'run' && key}`))
    .sort()

test('replans keep every rule, and leave the past alone', async () => {
  const planner = await testPlanner()
  await fc.assert(
    fc.asyncProperty(steadyFloors, fc.tuple(ticks(1, 24), ticks(1, 24)), ticks(0, 16), async (spec, steps, frozen) => {
      let [view, now] = [await begin(planner, toFloorDraft(spec)), 0]
      for (const step of steps) {
        now += step
        const replan = { at: instant(now), assumeOnPlan: true, frozen: frozen * 900 }
        const next = await planner.run({ methods: ['optimize'], from: view.schedule.key, replan })
        expect(brokenFloorRules(spec, next.timeline, now)).toEqual([])
        expect(runsBefore(spec, next, now)).toEqual(runsBefore(spec, view, now))
        view = next
      }
    }),
    { seed: 8, numRuns: 30 },
  )
})

test('after a breakdown that comes as news, no tool or setter is in two places and no wash is overdue', async () => {
  const planner = await testPlanner()
  await fc.assert(
    fc.asyncProperty(steadyFloors, ticks(1, 40), async (spec, now) => {
      const { shop, plan } = toFloorDraft(spec)
      const [known, news] = [true, false].map((isKnown) =>
        shop.downtime.filter(({ tool }) => (tool !== '') === isKnown),
      )
      const morning = await begin(planner, { shop: { ...shop, downtime: known }, plan })
      await planner.call('downtime/edit', { put: news })
      const replan = { at: instant(now), assumeOnPlan: true }
      const { timeline } = await planner.run({
        methods: ['optimize'],
        from: morning.schedule.key,
        replan,
      })
      // A breakdown stops a run that may not pause, holds a mould that should have left, and may leave no room for a wash.
      const activities = activitiesOf(spec, timeline)
      const broken = brokenOnTheFloor({ ...spec, tools: spec.tools && { ...spec.tools, away: null } }, activities)
      const isExcused = (rule) => {
        const [, machine, tick] = (/^M(\d) unwashed at (\d+)$/.exec(rule) ?? []).map(Number)
        return rule.endsWith('pauses') || tick < Math.max(now, spec.machines[machine]?.stop?.from ?? 0)
      }
      expect(broken.filter((rule) => !isExcused(rule))).toEqual([])
    }),
    { seed: 9, numRuns: 30 },
  )
})

test('over several days the floor keeps every rule, and makes each order once', async () => {
  const planner = await testPlanner()
  const days = fc.array(fc.record({ length: ticks(1, 30), isPlannedAfresh: fc.boolean() }), {
    minLength: 2,
    maxLength: 3,
  })
  await fc.assert(
    fc.asyncProperty(steadyFloors, days, async (spec, plannedDays) => {
      let [view, now] = [await begin(planner, toFloorDraft(spec)), 0]
      const done = []
      for (const { length, isPlannedAfresh } of plannedDays) {
        done.push(...activitiesOf(spec, view.timeline, now, (now += length)))
        await planner.call('plan/next-day', {
          name: '',
          start: instant(now),
          assume: true,
          followed: view.schedule.key,
        })
        const { plan, schedules } = await planner.state()
        if (plan.orders.length === 0) break
        view =
          isPlannedAfresh || schedules.length === 0
            ? await planner.run({ methods: ['lpt-star'] })
            : await planner.view(schedules[0].key)
      }
      done.push(...activitiesOf(spec, view.timeline, now))
      expect(brokenOnTheFloor(spec, done)).toEqual([])
      const unplanned = new Set(view.timeline.unplanned.map(({ order }) => order.id))
      spec.orders.forEach(({ halfHours }, id) => {
        const runs = done.filter((one) => one.kind === 'run' && one.id === String(id))
        const made = runs.reduce((sum, { machine }) => sum + spec.machines[machine].speed, 0)
        if (!unplanned.has(String(id))) expect([id, made]).toEqual([id, 2 * halfHours])
      })
    }),
    { seed: 10, numRuns: 30 },
  )
})
