import { randomUUID } from 'node:crypto'
import { createReadStream, statSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'
import { faultOf, isWorthLogging, type Outcome } from '../../messages/fault.ts'
import type { Planner } from '../../planner/planner.ts'
import { SAFE_HEADERS } from '../renderer-files.ts'
import { Refusal } from './guards.ts'

const MILLISECONDS_TO_FETCH = 60_000

/** A page cannot see why a download fails. So the backup is made first, and then fetched once, by its ticket. */
export class BackupDownloads {
  private readonly planner: Planner
  private readonly waiting = new Map<string, (response: ServerResponse | null) => void>()

  constructor(planner: Planner) {
    this.planner = planner
  }

  prepare(): Promise<Outcome<string>> {
    return new Promise((answer) => {
      const lent = this.planner.withBackup(async (file) => {
        const ticket = randomUUID()
        const { promise, resolve } = Promise.withResolvers<ServerResponse | null>()
        setTimeout(resolve, MILLISECONDS_TO_FETCH, null).unref()
        this.waiting.set(ticket, resolve)
        answer({ ok: true, value: ticket })
        const response = await promise
        this.waiting.delete(ticket)
        if (response) await send(file, response)
      })
      lent.catch((error) => {
        if (isWorthLogging(error)) this.planner.log(error)
        answer({ ok: false, fault: faultOf(error) })
      })
    })
  }

  fetch(ticket: string, response: ServerResponse): void {
    const deliver = this.waiting.get(ticket)
    if (!deliver) throw new Refusal(404, 'That backup is no longer on offer.')
    deliver(response)
  }
}

async function send(file: string, response: ServerResponse): Promise<void> {
  const headers = { 'Content-Type': 'application/vnd.sqlite3', 'Content-Length': statSync(file).size }
  response.writeHead(200, { ...SAFE_HEADERS, ...headers })
  // The browser shows a download that was cancelled or cut short.
  await pipeline(createReadStream(file), response).catch(() => {})
}
