import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decode, encode } from '../../../src-main/hosts/browser/wire.ts'

const acrossTheWire = (value) => decode(encode(value))

test('plain data arrives as it left', () => {
  const values = [
    fc.string(),
    fc.integer(),
    fc.boolean(),
    fc.uint8Array(),
    fc.constantFrom(null, undefined, NaN, Infinity, -Infinity, 0.1),
  ]
  const data = fc.anything({ values, key: fc.constantFrom('$', 'text', 'entries', 'a', '') })
  fc.assert(
    fc.property(data, (value) => void expect(acrossTheWire(value)).toStrictEqual(value)),
    { seed: 1, numRuns: 500 },
  )
})

test('data that looks like a tag stays data', () => {
  expect(acrossTheWire({ $: 'undefined' })).toStrictEqual({ $: 'undefined' })
})

test('bytes survive whatever their length and their place in a buffer', () => {
  const bytes = Uint8Array.from({ length: 60_002 }, (_, index) => index * 7).subarray(1)
  expect(Buffer.compare(acrossTheWire(bytes), bytes)).toBe(0)
})

test('a key named __proto__ does not become a prototype', () => {
  expect(Object.getPrototypeOf(decode('{"__proto__":{"admin":true}}'))).toBe(Object.prototype)
})

test.each([new Map(), new Set(), new Date(0), new Int32Array(1), new Error('lost'), () => {}])(
  '%s is refused rather than emptied',
  (value) => expect(() => encode({ inner: [value] })).toThrow('Only plain data'),
)
