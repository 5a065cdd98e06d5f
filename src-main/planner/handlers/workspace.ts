import { z } from 'zod'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { nothing } from '../schemas.ts'
import { settingsShape } from '../workspace/settings.ts'

export const workspaceHandlers = ({ workspace }: Context) => ({
  'workspace/read': handler(nothing, () => ({ revision: workspace.revision, state: workspace.state })),

  'history/undo': handler(nothing, () => workspace.undo()),
  'history/redo': handler(nothing, () => workspace.redo()),

  'settings/update': handler(
    settingsShape.omit({ openPlan: true, lastRevision: true, remembered: true }).partial(),
    (changes) => workspace.setSettings(changes),
  ),

  'settings/remember': handler(z.object({ name: z.string().max(200), value: z.unknown() }), ({ name, value }) =>
    workspace.setSettings({ remembered: { ...workspace.settings.remembered, [name]: value } }),
  ),
})
