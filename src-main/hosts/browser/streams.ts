import { randomUUID } from 'node:crypto'
import type { ServerResponse } from 'node:http'
import { fault, type Fault } from '../../messages/fault.ts'
import type { PlannerEvent } from '../../planner/events.ts'
import { SAFE_HEADERS } from '../renderer-files.ts'
import { encode, type StreamMessage } from './wire.ts'

/** A browser opens six connections to a host at most. Each tab holds one, and calls and files need the rest. */
const MAX_TABS = 4

const serverEvent = (message: StreamMessage): string => `data: ${encode(message)}\n\n`

/** One stream of server-sent events for each open tab. Every tab gets every event, and so stays in step. */
export class Streams {
  private readonly responses = new Map<string, ServerResponse>()
  private readonly tabs = new Set<string>()
  /** For a tab that opens in the middle of a run. */
  private runStarted: PlannerEvent | null = null

  open(response: ServerResponse, isTab: boolean): void {
    const stream = randomUUID()
    response.writeHead(200, { ...SAFE_HEADERS, 'Content-Type': 'text/event-stream' })
    response.on('close', () => this.forget(stream))
    this.responses.set(stream, response)
    if (isTab) this.tabs.add(stream)
    this.send(stream, { type: 'opened', stream })
    if (this.runStarted) this.send(stream, { type: 'event', event: this.runStarted })
    if (this.tabs.size > MAX_TABS) this.close([...this.tabs][0], fault('too-many-tabs', { limit: MAX_TABS }))
  }

  has(stream: string): boolean {
    return this.responses.has(stream)
  }

  send(stream: string, message: StreamMessage): void {
    this.responses.get(stream)?.write(serverEvent(message))
  }

  broadcast(event: PlannerEvent): void {
    if (event.type === 'run-started') this.runStarted = event
    if (event.type === 'run-ended') this.runStarted = null
    const text = serverEvent({ type: 'event', event })
    for (const response of this.responses.values()) response.write(text)
  }

  private close(stream: string, cause: Fault): void {
    this.responses.get(stream)?.end(serverEvent({ type: 'closed', fault: cause }))
    this.forget(stream)
  }

  private forget(stream: string): void {
    this.responses.delete(stream)
    this.tabs.delete(stream)
  }
}
