import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { Paper } from '@planner/bridge.ts'
import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { fileTitle, planTitle, scheduleLabel } from '../../app/titles.ts'
import { useColours } from '../../widgets/gantt/colours/use-colours.ts'
import { lateText } from '../questions/late/texts.ts'
import { loadTypesetter } from './load-typesetter.ts'
import { usePrintOptions } from './options.ts'
import { useRange } from './range/range.ts'
import { bodySize, type Canvas, type Page } from './sheets/layout/page.ts'
import type { Typesetter } from './sheets/layout/typesetter.ts'
import { pagesOf } from './sheets/pages.ts'
import { partOf, rangeText } from './sheets/range.ts'
import type { Subject } from './sheets/subject.ts'
import { t } from './texts.ts'

export interface Printout {
  /** What to call its file. */
  name: string
  /** The schedule whose sheets these are. */
  view: ScheduleView
  paper: Paper
  canvas: Canvas
  pages: Page[]
}

/** The pages that the options ask for; null until the font and the schedules have loaded. */
export function usePrintout(): ComputedRef<Printout | null> {
  const [workspace, schedules, appearance] = [useWorkspace(), useSchedules(), useAppearance()]
  const [store, colours] = [usePrintOptions(), useColours()]

  const type = shallowRef<Typesetter | null>(null)
  void loadTypesetter().then((loaded) => (type.value = loaded))

  /** The schedule to print, and after it those compared. */
  const wanted = computed(() => {
    const compared = store.options.comparison ? schedules.lineUp : []
    return store.schedule ? [store.schedule, ...compared] : []
  })
  const subjects = shallowRef<Subject[]>([])
  watch(
    () =>
      JSON.stringify(wanted.value.map((one) => [one.key, one.version, one.outOfDate, one.missing, scheduleLabel(one)])),
    async (_stamp, _before, onStale) => {
      let isStale = false
      onStale(() => (isStale = true))
      const loaded = await Promise.all(
        wanted.value.map(async (summary) => ({
          summary,
          label: scheduleLabel(summary),
          view: await schedules.load(summary.key),
        })),
      )
      if (!isStale) subjects.value = loaded
    },
    { immediate: true },
  )

  const range = useRange(() => subjects.value[0]?.view)

  return computed(() => {
    const [subject, ...others] = subjects.value
    if (!type.value || !subject) return null
    const { paper, inColour, gantt, paging, machineSheets } = store.options
    const canvas: Canvas = {
      ...bodySize(paper),
      type: type.value,
      // A schedule keeps the time zone it was made in.
      format: appearance.formatIn(subject.view.input.shop.timeZone),
      colouring: colours.onPaper,
      inColour,
    }
    const plan = { title: planTitle(workspace.plan, appearance.format), objective: workspace.plan.objective }
    const sheets = {
      subject,
      paging: gantt ? paging : null,
      machineSheets,
      settersList: store.printsSettersList,
      lateList: store.options.lateList ? store.options.lateGrouping : null,
      leftOut: store.leftOut,
      range: range.value,
    }
    const pages = pagesOf(canvas, { ...sheets, plan, compared: others })
    const part = partOf(subject.view, range.value)
    const holds = !store.printsWork ? lateText('title') : part ? rangeText(canvas.format, part) : []
    const title = [fileTitle(subject.label), holds].flat().join(' - ')
    const name = store.printsSchedule ? title : `${plan.title} - ${t('comparison')}`
    return { name, view: subject.view, paper, canvas, pages }
  })
}
