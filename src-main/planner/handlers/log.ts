import { z } from 'zod'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { nothing } from '../schemas.ts'

export const logHandlers = ({ log }: Context) => ({
  'log/read': handler(nothing, () => ({ file: log.file, text: log.read() })),

  /** For the renderer's own unexpected errors. */
  'log/write': handler(z.object({ text: z.string() }), ({ text }) => log.write('window', text)),
})
