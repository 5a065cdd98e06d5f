import type { Paper } from '@planner/bridge.ts'
import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { planTitle, scheduleTitle } from '../../app/titles.ts'
import { useLooks } from '../../widgets/gantt/legend/looks.ts'
import { loadTypesetter } from './load-typesetter.ts'
import { usePrintOptions } from './options.ts'
import { MOST_COMPARED } from './sheets/comparison-page.ts'
import { bodySize, type Canvas, type Page } from './sheets/layout/page.ts'
import type { Typesetter } from './sheets/layout/typesetter.ts'
import { pagesOf, type Subject } from './sheets/pages.ts'

export interface Printout {
  /** What to call its file. */
  name: string
  paper: Paper
  canvas: Canvas
  pages: Page[]
}

/** The pages that the options ask for; null until the font and the schedules have loaded. */
export function usePrintout(): ComputedRef<Printout | null> {
  const [workspace, schedules, appearance] = [useWorkspace(), useSchedules(), useAppearance()]
  const [store, looks] = [usePrintOptions(), useLooks()]

  const type = shallowRef<Typesetter | null>(null)
  void loadTypesetter().then((loaded) => (type.value = loaded))

  /** The selected schedule, and after it those compared. */
  const wanted = computed(() =>
    schedules.selected
      ? [schedules.selected, ...(store.options.comparison ? schedules.lineUp.slice(0, MOST_COMPARED) : [])]
      : [],
  )
  const subjects = shallowRef<Subject[]>([])
  watch(
    () => JSON.stringify(wanted.value.map(({ key, version, name, outOfDate }) => [key, version, name, outOfDate])),
    async (_stamp, _before, onStale) => {
      let isStale = false
      onStale(() => (isStale = true))
      const loaded = await Promise.all(
        wanted.value.map(async ({ key, outOfDate }) => ({ view: await schedules.load(key), outOfDate })),
      )
      if (!isStale) subjects.value = loaded
    },
    { immediate: true },
  )

  return computed(() => {
    const [subject, ...others] = subjects.value
    if (!type.value || !subject) return null
    const { paper, inColour, gantt, paging, machineSheets, leftOut } = store.options
    const canvas: Canvas = {
      ...bodySize(paper),
      type: type.value,
      // A schedule keeps the time zone it was made in.
      format: appearance.formatIn(subject.view.input.shop.timeZone),
      lookOf: inColour ? looks.lookOf : null,
    }
    const contents = { subject, paging: gantt ? paging : null, machineSheets, leftOut, compared: others }
    const pages = pagesOf(canvas, { ...contents, plan: workspace.plan })
    const topic = gantt || machineSheets ? scheduleTitle(subject.view.schedule) : pages[0]?.title
    return { name: `${planTitle(workspace.plan, canvas.format)} - ${topic}`, paper, canvas, pages }
  })
}
