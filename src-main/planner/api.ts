import type { Context } from './context.ts'
import type { Handler } from './handler.ts'
import { backupHandlers } from './handlers/backups.ts'
import { changeoverHandlers } from './handlers/changeovers.ts'
import { exportHandlers } from './handlers/export.ts'
import { importHandlers } from './handlers/import.ts'
import { logHandlers } from './handlers/log.ts'
import { pastHandlers } from './handlers/past.ts'
import { planHandlers } from './handlers/plans.ts'
import { questionHandlers } from './handlers/questions.ts'
import { recordHandlers } from './handlers/record.ts'
import { rowHandlers } from './handlers/rows.ts'
import { runHandlers } from './handlers/runs.ts'
import { sampleHandlers } from './handlers/samples.ts'
import { scheduleHandlers } from './handlers/schedules.ts'
import { shopHandlers } from './handlers/shop.ts'
import { studyHandlers } from './handlers/study.ts'
import { workspaceHandlers } from './handlers/workspace.ts'

/** Every use case, by name. The renderer's types are inferred from this table. */
export const createHandlers = (context: Context) => ({
  ...workspaceHandlers(context),
  ...backupHandlers(context),
  ...logHandlers(context),
  ...shopHandlers(context),
  ...sampleHandlers(context),
  ...rowHandlers(context),
  ...changeoverHandlers(context),
  ...importHandlers(context),
  ...exportHandlers(context),
  ...planHandlers(context),
  ...recordHandlers(context),
  ...scheduleHandlers(context),
  ...runHandlers(context),
  ...questionHandlers(context),
  ...pastHandlers(context),
  ...studyHandlers(context),
})

type Handlers = ReturnType<typeof createHandlers>

export type RequestName = keyof Handlers
export type InputOf<Name extends RequestName> = Handlers[Name] extends Handler<infer Input> ? Input : never
export type OutputOf<Name extends RequestName> = Awaited<ReturnType<Handlers[Name]['run']>>
