import type { Page } from 'playwright-core'
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf'

export interface PdfPage {
  /** In points. */
  width: number
  height: number
  /** Each run of text, in the order it was drawn, with its size in points. */
  runs: { text: string; size: number }[]
  text: string
  /** The colours that shapes and text are filled with, as #rrggbb. */
  fills: Set<string>
  bitmaps: number
}

/** Presses the Print screen's button, and gives the PDF that Chromium makes in place of its print dialog. */
export async function printToPdf(page: Page, button: RegExp = /PDF/) {
  await page.evaluate(() => {
    delete document.body.dataset.printed
    window.print = () => void (document.body.dataset.printed = '')
  })
  await page.getByRole('main').getByRole('button', { name: button }).click()
  await page.locator('body[data-printed]').waitFor({ state: 'attached' })
  // Portrait Letter with no backgrounds, as a printer may default to: the page's own stylesheet has to win.
  return page.pdf({ preferCSSPageSize: true })
}

export async function readPdf(bytes: Uint8Array) {
  const { OPS } = await getResolvedPDFJS()
  const pdf = await getDocumentProxy(new Uint8Array(bytes))
  const pages: PdfPage[] = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const { width, height } = page.getViewport({ scale: 1 })
    const runs = (await page.getTextContent()).items.flatMap((item) =>
      'str' in item && item.str.trim()
        ? [{ text: item.str.trim(), size: Math.hypot(item.transform[0], item.transform[1]) }]
        : [],
    )
    const { fnArray, argsArray } = await page.getOperatorList()
    const argumentsOf = (operator: number) => argsArray.filter((_, index) => fnArray[index] === operator)
    pages.push({
      width,
      height,
      runs,
      text: runs
        .map(({ text }) => text)
        .join(' ')
        .replace(/\s+/g, ' '),
      fills: new Set(argumentsOf(OPS.setFillRGBColor).flat()),
      bitmaps: argumentsOf(OPS.paintImageXObject).length + argumentsOf(OPS.paintInlineImageXObject).length,
    })
  }
  await pdf.loadingTask.destroy()
  return pages
}

/** All of a PDF's text, a line to a page. */
export async function pdfText(bytes: Uint8Array) {
  return (await readPdf(bytes)).map(({ text }) => text).join('\n')
}
