import type { WebContents } from 'electron'
import { FaultError } from '../../messages/fault.ts'
import type { Completion, Paper } from '../../planner/bridge.ts'

/** Stated for every job: printers default to portrait, PDFs to Letter, and both leave the bars unfilled. */
const SHEET = { landscape: true, printBackground: true }

export function renderPdf(contents: WebContents, paper: Paper): Promise<Uint8Array> {
  const margins = { top: 0, bottom: 0, left: 0, right: 0 }
  return contents.printToPDF({ ...SHEET, pageSize: paper, margins, preferCSSPageSize: true })
}

export function sendToPrinter(contents: WebContents, paper: Paper): Promise<Completion> {
  return new Promise((resolve, reject) =>
    contents.print({ ...SHEET, pageSize: paper, margins: { marginType: 'none' } }, (printed, reason) => {
      if (printed) resolve('done')
      // Closing the dialog is reported as a failure, and told apart only by its wording.
      else if (/cancel/i.test(reason)) resolve('cancelled')
      else reject(new FaultError('print-failed', { reason }))
    }),
  )
}
