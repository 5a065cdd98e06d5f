import { z } from 'zod'
import { METHODS } from '../../domain/schedule/methods.ts'
import { LAST_STUDY, STUDY_LIMITS, studyTable } from '../../domain/study.ts'
import type { Range, RunningStudy, Study, StudyProgress, StudyRow } from '../../domain/study.ts'
import { writeCsv } from '../../files/export/write-csv.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { locale, nothing, text } from '../schemas.ts'
import { startStudy, type StudyRun } from '../study.ts'

/** Small instances are solved faster than a window can draw them, and it must stay free to take Cancel. */
const MILLISECONDS_BETWEEN_EVENTS = 500

const within = ({ min, max }: Range): z.ZodNumber => z.int().min(min).max(max)
const range = (limits: Range): z.ZodType<Range> =>
  z.object({ min: within(limits), max: within(limits) }).refine(({ min, max }) => min <= max)

const design = z.object({
  instances: within(STUDY_LIMITS.instances),
  jobs: within(STUDY_LIMITS.jobs),
  machines: within(STUDY_LIMITS.machines),
  processing: range(STUDY_LIMITS.processing),
  setup: range(STUDY_LIMITS.setup),
  seed: z.int().min(0),
})
const byMethod = z.record(z.enum(METHODS), z.number())
const row = z.object({ instance: z.int(), lowerBound: z.number(), makespan: byMethod, seconds: byMethod })

export const studyHandlers = ({ workspace, solver, emit }: Context) => {
  let running: StudyRun | null = null
  let lastSent: RunningStudy | null = null

  return {
    /** The paper's methods take the parameters in the settings; `timeLimit` is Optimize's for each instance. */
    'study/run': handler(
      z.object({ design, timeLimit: z.number().positive().max(STUDY_LIMITS.timeLimit.max) }),
      async ({ design, timeLimit }): Promise<StudyRow[]> => {
        if (running) throw new FaultError('run-in-progress')
        const effort = { threads: null, timeLimit, iterationLimit: null, paper: workspace.settings.run.paper }
        let unsent: StudyProgress | null = null
        const send = (): void => {
          if (!unsent) return
          const { rows, ...progress } = unsent
          unsent = null
          lastSent = { study: { design, timeLimit, rows: [...rows] }, progress }
          emit({ type: 'study-progress', ...lastSent })
        }
        running = startStudy(solver, design, effort, (progress) => (unsent = progress))
        send()
        const sending = setInterval(send, MILLISECONDS_BETWEEN_EVENTS)
        try {
          const rows = await running.result
          const study: Study = { design, timeLimit, rows }
          if (rows.length > 0)
            workspace.setSettings({ remembered: { ...workspace.settings.remembered, [LAST_STUDY]: study } })
          return rows
        } finally {
          clearInterval(sending)
          running = lastSent = null
          emit({ type: 'study-ended' })
        }
      },
    ),

    /** For a window that opens during a study: the next event may be minutes away. */
    'study/running': handler(nothing, () => lastSent),

    'study/cancel': handler(nothing, () => running?.cancel()),

    'study/csv': handler(
      z.object({
        rows: z.array(row).max(STUDY_LIMITS.instances.max),
        words: z.object({ instance: text, lowerBound: text }),
        locale,
        region: locale.optional(),
      }),
      ({ rows, words, locale, region }) => writeCsv(studyTable(rows, words), region ?? locale),
    ),
  }
}
