import { request } from 'node:http'
import { beforeAll, expect, test } from 'vitest'
import { LIMITS } from '../../../src-main/domain/limits.ts'
import { startApp } from '../support/app.ts'

const JSON_BODY = { 'content-type': 'application/json' }
let app
let address

beforeAll(async () => {
  app = await startApp()
  address = new URL(app.host.address)
})

/** Sends the path exactly as given, which `fetch` would tidy first. `write` supplies the body. */
function send(path, { method = 'GET', headers = {}, write = (sent) => sent.end() } = {}) {
  return new Promise((resolve, reject) => {
    const sent = request({ host: address.hostname, port: address.port, path, method, headers }, (response) => {
      resolve({ status: response.statusCode, headers: response.headers })
      sent.destroy()
    })
    write(sent.on('error', reject))
  })
}

const statusOf = async (path, options) => (await send(address.pathname + path, options)).status
const post = (body, headers = JSON_BODY) =>
  statusOf('call', { method: 'POST', headers, write: (sent) => sent.end(body) })

test('serves the page on loopback, under a policy that allows no other source', async () => {
  const { status, headers } = await send(address.pathname)
  expect([address.hostname, status]).toEqual(['127.0.0.1', 200])
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/)
  expect(headers['referrer-policy']).toBe('no-referrer')
  expect(headers['access-control-allow-origin']).toBeUndefined()
})

test('nothing is served without the whole secret', async () => {
  const secret = address.pathname.slice(1, -1)
  const wrong = [secret.slice(0, -1), `${secret}x`, `${secret[0] === 'a' ? 'b' : 'a'}${secret.slice(1)}`]
  for (const prefix of ['/', '//', ...wrong.map((guess) => `/${guess}/`)])
    for (const path of ['', 'index.js', 'events', 'call']) expect((await send(prefix + path)).status).toBe(403)
})

test('the secret is long, and new at each launch', async () => {
  const other = await startApp()
  expect(address.pathname.length).toBeGreaterThan(32)
  expect(new URL(other.host.address).pathname).not.toBe(address.pathname)
  await other.close()
})

test('another Host is refused even with the secret', async () => {
  for (const host of [`rebound.test:${address.port}`, '127.0.0.1', `${address.host}.test`])
    for (const path of ['', 'events']) expect(await statusOf(path, { headers: { host } })).toBe(403)
})

test('another Origin is refused even with the secret', async () => {
  expect(await statusOf('events', { headers: { origin: address.origin } })).toBe(200)
  for (const origin of ['http://other.test', 'null', 'http://127.0.0.1:1']) {
    expect(await statusOf('events', { headers: { origin } })).toBe(403)
    expect(await post('{}', { ...JSON_BODY, origin })).toBe(403)
  }
})

test.each([
  '../main/cli.js',
  'assets/../../main/cli.js',
  '..%2fmain%2fcli.js',
  '%2e%2e/main/cli.js',
  '..\\main\\cli.js',
  '%252e%252e/main/cli.js',
  '/index.js',
  'index.js%00.js',
  'C:/index.js',
  'assets',
])('the path %s gets no file', async (path) => {
  expect(await statusOf('index.js')).toBe(200)
  expect(await statusOf(path)).toBe(404)
})

test('a body past the limit is refused by its stated length, before it is sent', async () => {
  const headers = { ...JSON_BODY, 'content-length': LIMITS.requestBytes + 1 }
  expect(await statusOf('call', { method: 'POST', headers, write: (sent) => sent.flushHeaders() })).toBe(413)
})

test('a body of unstated length is cut off at the limit', async () => {
  const write = (sent) => sent.write(Buffer.alloc(LIMITS.requestBytes + 1, ' '))
  expect(await statusOf('call', { method: 'POST', headers: JSON_BODY, write })).toBe(413)
})

test('the largest file allowed reaches the planner, and a larger request gets a clear fault', async () => {
  const sendBytes = (length) => app.host.client.call('no/such-request', { bytes: new Uint8Array(length) })
  expect((await sendBytes(LIMITS.fileBytes)).fault.params.detail).toBe('there is no such request')
  expect((await sendBytes(LIMITS.requestBytes * 0.76)).fault.code).toBe('request-too-large')
})

test('malformed calls are refused, and the host carries on', async () => {
  const call = JSON.stringify({ stream: 'never-opened', id: 1, name: 'workspace/read', input: null })
  expect(await post(call, { 'content-type': 'text/plain' })).toBe(415)
  expect(await post(call)).toBe(409)
  for (const body of ['', '{', 'null', '{"$":"bytes","text":"*"}', '['.repeat(50_000) + ']'.repeat(50_000)])
    expect(await post(body)).toBe(400)
  expect(await statusOf('', { method: 'DELETE' })).toBe(405)
  for (const name of ['__proto__', 'constructor'])
    expect((await app.host.client.call(name, undefined)).fault.code).toBe('bad-request')
  expect((await app.state()).plan.orders).toEqual([])
})
