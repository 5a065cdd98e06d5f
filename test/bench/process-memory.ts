// Read from /proc, so the sections that use it need Linux.
import { readdirSync, readFileSync } from 'node:fs'

/** The most memory that a process has held, with that of its children, in MB. */
export function peakMegabytes(pid: number): number {
  const [, kilobytes] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))!
  const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
    readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean).map(Number),
  )
  return children.reduce((sum, child) => sum + peakMegabytes(child), Number(kilobytes) / 1024)
}
