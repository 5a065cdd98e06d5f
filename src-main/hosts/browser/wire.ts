// JSON that also carries what Electron's bridge does and JSON would lose: undefined, non-finite numbers and bytes.
import type { Fault } from '../../messages/fault.ts'
import type { Reply } from '../../planner/bridge.ts'
import type { PlannerEvent } from '../../planner/events.ts'

/** Posted to `call`. Its reply comes on the caller's stream, in order with the events as it does in Electron. */
export interface Call {
  stream: string
  id: number
  name: string
  input: unknown
}

export type StreamMessage =
  | { type: 'opened'; stream: string }
  | { type: 'event'; event: PlannerEvent }
  | { type: 'reply'; id: number; reply: Reply }
  | { type: 'closed'; fault: Fault }

type Tagged =
  | { $: 'undefined' }
  | { $: 'number'; text: string }
  | { $: 'bytes'; text: string }
  | { $: 'object'; entries: [string, unknown][] }

/** A multiple of 3, so that the pieces of base64 join without padding between them. */
const BYTES_PER_PIECE = 3 * 8192

export function encode(value: unknown): string {
  return JSON.stringify(tag(value))
}

export function decode(text: string): unknown {
  // A plan of thousands of orders has no tags, and is sent after every edit.
  return text.includes('"$":') ? untag(JSON.parse(text)) : JSON.parse(text)
}

function isJson(value: unknown): boolean {
  return Number.isFinite(value) || value === null || typeof value === 'string' || typeof value === 'boolean'
}

function tag(value: unknown): unknown {
  if (value === undefined) return { $: 'undefined' }
  if (isJson(value)) return value
  if (typeof value === 'number') return { $: 'number', text: String(value) }
  // A row of a large table is not worth copying.
  if (Array.isArray(value)) return value.findIndex((item) => !isJson(item)) < 0 ? value : Array.from(value, tag)
  if (value instanceof Uint8Array) return { $: 'bytes', text: toBase64(value) }
  const kind = Object.prototype.toString.call(value)
  if (kind !== '[object Object]') throw new TypeError(`Only plain data crosses the bridge, not ${kind}.`)
  const entries = Object.entries(value as object).map(([key, inner]) => [key, tag(inner)])
  return Object.hasOwn(value as object, '$') ? { $: 'object', entries } : Object.fromEntries(entries)
}

function untag(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(untag)
  const tagged = value as Tagged
  if (tagged.$ === 'undefined') return undefined
  if (tagged.$ === 'number') return Number(tagged.text)
  if (tagged.$ === 'bytes') return fromBase64(tagged.text)
  const entries = tagged.$ === 'object' ? tagged.entries : Object.entries(value)
  return Object.fromEntries(entries.map(([key, inner]) => [key, untag(inner)]))
}

function toBase64(bytes: Uint8Array): string {
  let text = ''
  for (let start = 0; start < bytes.length; start += BYTES_PER_PIECE)
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + BYTES_PER_PIECE)))
  return text
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}
