// Read from /proc, so the sections that use it need Linux.
import { readdirSync, readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'

/** The most memory that a process has held, in MB. */
export function ownPeakMegabytes(pid: number): number {
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024
}

/** With that of its children. */
export function peakMegabytes(pid: number): number {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
    readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean).map(Number),
  )
  return children.reduce((sum, child) => sum + peakMegabytes(child), ownPeakMegabytes(pid))
}

export async function windowMegabytes(page: Page) {
  const { processInfo } = await (
    await page.context().browser()!.newBrowserCDPSession()
  ).send('SystemInfo.getProcessInfo')
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => peakMegabytes(id)))
}
