import axe from 'axe-core'
import type { Page } from 'playwright-core'

/** The serious and critical accessibility findings on the page as it stands, one line each. */
export async function seriousAxeFindings(page: Page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'], preload: false })`)
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`))
}
