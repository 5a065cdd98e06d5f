import type { WebContents } from 'electron'
import { FaultError } from '../../messages/fault.ts'
import type { Completion, Paper, Printer, PrintJob } from '../../planner/bridge.ts'

/** Stated for every job: printers default to portrait, PDFs to Letter, and both leave the bars unfilled. */
const SHEET = { landscape: true, printBackground: true }

export function renderPdf(contents: WebContents, paper: Paper): Promise<Uint8Array> {
  const margins = { top: 0, bottom: 0, left: 0, right: 0 }
  return contents.printToPDF({ ...SHEET, pageSize: paper, margins, preferCSSPageSize: true })
}

export async function listPrinters(contents: WebContents): Promise<Printer[]> {
  // With the print service stopped, a PDF can still be saved.
  const printers = await contents.getPrintersAsync().catch(() => [])
  return printers.map(({ name, displayName }) => ({ name, displayName: displayName || name }))
}

/** Windows' dialog drops the paper and perhaps the orientation; a job that names its printer shows none. */
export function sendToPrinter(contents: WebContents, { paper, printer }: PrintJob): Promise<Completion> {
  const direct = printer && { silent: true, copies: printer.copies, ...(printer.name && { deviceName: printer.name }) }
  return new Promise((resolve, reject) =>
    contents.print({ ...SHEET, ...direct, pageSize: paper, margins: { marginType: 'none' } }, (printed, reason) => {
      if (printed) resolve('done')
      // Closing the dialog is reported as a failure, and told apart only by its wording.
      else if (/cancel/i.test(reason)) resolve('cancelled')
      else reject(new FaultError('print-failed', { reason }))
    }),
  )
}
