import { LIMITS, MEGABYTE } from '../../domain/limits.ts'
import { fault, type Fault } from '../../messages/fault.ts'
import type { Bridge, Reply } from '../../planner/bridge.ts'
import type { PlannerEvent } from '../../planner/events.ts'
import { decode, encode, type Call, type StreamMessage } from './wire.ts'

export type Client = Pick<Bridge, 'call' | 'onEvent' | 'onDisconnect'>

/** The caller's end of the browser host at `address`. It connects at the first call. */
export function createClient(address: string): Client {
  const eventListeners: ((event: PlannerEvent) => void)[] = []
  const disconnectListeners: ((cause: Fault) => void)[] = []
  const waiting = new Map<number, (reply: Reply) => void>()
  const { promise: opened, resolve: open } = Promise.withResolvers<string>()
  let lastPost: Promise<void> = Promise.resolve()
  let lost: Fault | null = null
  let calls = 0

  function settle(id: number, reply: Reply): void {
    waiting.get(id)?.(reply)
    waiting.delete(id)
  }

  const refusal = (cause: Fault): Reply => ({ ok: false, fault: cause, revision: 0 })

  function disconnect(cause: Fault = fault('host-stopped')): void {
    if (lost) return
    lost = cause
    for (const id of waiting.keys()) settle(id, refusal(cause))
    for (const listener of disconnectListeners) listener(cause)
  }

  function receive(message: StreamMessage): void {
    if (message.type === 'opened') open(message.stream)
    else if (message.type === 'reply') settle(message.id, message.reply)
    else if (message.type === 'closed') disconnect(message.fault)
    // A listener that throws must not end the stream.
    else for (const listener of eventListeners) queueMicrotask(() => listener(message.event))
  }

  async function listen(): Promise<void> {
    const response = await fetch(new URL('events', address))
    if (response.ok) for await (const data of serverEvents(response)) receive(decode(data) as StreamMessage)
  }

  async function post(call: Omit<Call, 'stream'>): Promise<void> {
    const body = encode({ ...call, stream: await opened })
    if (body.length > LIMITS.requestBytes)
      return settle(call.id, refusal(fault('request-too-large', { megabytes: LIMITS.fileBytes / MEGABYTE })))
    const headers = { 'Content-Type': 'application/json' }
    const response = await fetch(new URL('call', address), { method: 'POST', headers, body }).catch(() => null)
    if (!response) return disconnect()
    if (!response.ok)
      settle(call.id, refusal(fault('bad-request', { request: call.name, detail: response.statusText })))
  }

  return {
    call(name, input) {
      // Throws on a Vue proxy or a function, as Electron's bridge does.
      const copy = structuredClone(input)
      if (lost) return Promise.resolve(refusal(lost))
      const id = calls++
      if (id === 0)
        listen().then(
          () => disconnect(),
          () => disconnect(),
        )
      return new Promise((resolve, reject) => {
        waiting.set(id, resolve)
        // One post at a time, so that the planner gets the edits in the order they were made.
        lastPost = lastPost.then(() => post({ id, name, input: copy })).catch(reject)
      })
    },
    onEvent: (listener) => void eventListeners.push(listener),
    onDisconnect: (listener) => void disconnectListeners.push(listener),
  }
}

/** The data of each server-sent event. EventSource would reconnect silently and so hide the events it missed. */
async function* serverEvents(response: Response): AsyncGenerator<string> {
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader()
  let unfinished = ''
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split('\n')
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop()!
    for (const line of lines) if (line.startsWith('data: ')) yield line.slice('data: '.length)
  }
}
