const SECONDS_BETWEEN_LINES = 5

/** Progress on standard error: one line rewritten on a terminal, and a line now and then in a log. */
export class StatusLine {
  private loggedAt = performance.now()

  show(text: string): void {
    const { stderr } = process
    if (stderr.isTTY) stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K`)
    else if (performance.now() - this.loggedAt >= SECONDS_BETWEEN_LINES * 1000) {
      this.loggedAt = performance.now()
      stderr.write(`${text}\n`)
    }
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  }
}

export function progressText(fraction: number, secondsLeft: number | null): string {
  const done = `${Math.floor(100 * fraction)}%`
  if (secondsLeft === null) return done
  const left = secondsLeft < 100 ? `${Math.ceil(secondsLeft)} s` : `${Math.round(secondsLeft / 60)} min`
  return `${done}, about ${left} left`
}
