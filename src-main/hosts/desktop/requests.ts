import { createReadStream } from 'node:fs'
import { basename } from 'node:path'
import { app, ipcMain, type BrowserWindow } from 'electron'
import { z } from 'zod'
import { LIMITS } from '../../domain/limits.ts'
import { writeFileSafely } from '../../files/safe-write.ts'
import { fault, faultOf, isWorthLogging, type Outcome } from '../../messages/fault.ts'
import { LANGUAGES, type Language } from '../../messages/language.ts'
import type { Completion } from '../../planner/bridge.ts'
import type { Planner } from '../../planner/planner.ts'
import { fileContent } from '../../planner/schemas.ts'
import { CHANNELS } from './channels.ts'
import { askForBackup } from './opening.ts'
import { listPrinters, renderPdf, sendToPrinter } from './printing.ts'
import type { SaveAs } from './saving.ts'
import { isOwnPage } from './scheme.ts'

const fileName = z.string().min(1)
const jobShape = z.object({
  target: z.enum(['printer', 'pdf']),
  paper: z.enum(['A4', 'Letter', 'A3']),
  fileName,
  printer: z.object({ name: z.string(), copies: z.int().min(1).max(LIMITS.printedCopies) }).optional(),
})

interface Services {
  planner: Planner
  saveAs: SaveAs
  setLanguage(language: Language): void
}

/** Answers the preload's requests, for the window's own top frame alone. */
export function answerRequests(window: BrowserWindow, { planner, saveAs, setLanguage }: Services): void {
  const { webContents } = window
  let chosenBackup = ''

  function handle(channel: string, answer: (...values: unknown[]) => unknown): void {
    ipcMain.handle(channel, ({ sender, senderFrame }, ...values) => {
      if (sender !== webContents || senderFrame?.parent !== null || !isOwnPage(senderFrame.url))
        throw new Error('Changeover answers only its own page.')
      return answer(...values)
    })
  }

  /** An error would lose its code on the bridge, so a failure goes back as plain data. */
  function handleDialog<Input>(
    channel: string,
    shape: z.ZodType<Input>,
    act: (input: Input) => Promise<Completion>,
  ): void {
    handle(channel, async (input): Promise<Outcome<Completion>> => {
      const parsed = shape.safeParse(input)
      if (!parsed.success)
        return { ok: false, fault: fault('bad-request', { request: channel, detail: z.prettifyError(parsed.error) }) }
      try {
        return { ok: true, value: await act(parsed.data) }
      } catch (error) {
        if (isWorthLogging(error)) planner.log(error)
        return { ok: false, fault: faultOf(error) }
      }
    })
  }

  handle(CHANNELS.call, (name, input) => planner.call(String(name), input))
  handle(CHANNELS.language, (language) => setLanguage(z.enum(LANGUAGES).parse(language)))
  handle(CHANNELS.region, () => app.getSystemLocale())
  handle(CHANNELS.printers, () => listPrinters(webContents))
  handle(CHANNELS.chooseBackup, async () => basename((chosenBackup = await askForBackup(window, chosenBackup))) || null)
  handle(CHANNELS.restoreChosen, () => {
    const path = chosenBackup
    return planner.restoreFrom(basename(path), () => createReadStream(path))
  })
  handleDialog(CHANNELS.saveFile, fileContent, ({ name, bytes }) =>
    saveAs(name, (path) => writeFileSafely(path, bytes)),
  )
  handleDialog(CHANNELS.saveBackup, fileName, (name) =>
    saveAs(name, (path) => planner.withBackup((backup) => writeFileSafely(path, createReadStream(backup)))),
  )
  handleDialog(CHANNELS.print, jobShape, (job) =>
    job.target === 'printer'
      ? sendToPrinter(webContents, job)
      : saveAs(job.fileName.replace(/(\.pdf)?$/i, '.pdf'), async (path) =>
          writeFileSafely(path, await renderPdf(webContents, job.paper)),
        ),
  )
}
