import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { finished } from 'node:stream/promises'
import { z } from 'zod'
import { FaultError, faultOf } from '../../messages/fault.ts'
import type { Reply } from '../../planner/bridge.ts'
import { openPlanner } from '../../planner/planner.ts'
import { forkSolverProcess } from '../../solver/runtime/process/fork.ts'
import { readRendererFile, SAFE_HEADERS } from '../renderer-files.ts'
import { BackupDownloads } from './backup-downloads.ts'
import { admittedPath, readBody, Refusal } from './guards.ts'
import { Streams } from './streams.ts'
import { decode, type Call } from './wire.ts'

const LOOPBACK = '127.0.0.1'
const BRIDGE_SCRIPT = '<script type="module" src="./browser-bridge.js"></script>'

const callShape = z.object({ stream: z.string(), id: z.int(), name: z.string(), input: z.unknown() })

export interface BrowserHostOptions {
  dataFile: string
  /** 0 takes any free port. */
  port: number
  rendererFolder: string
}

export interface BrowserHost {
  /** Holds the secret of this launch. */
  address: string
  close(): Promise<void>
}

export async function startBrowserHost({ dataFile, port, rendererFolder }: BrowserHostOptions): Promise<BrowserHost> {
  const streams = new Streams()
  const planner = await openPlanner({
    dataFile,
    startSolverProcess: forkSolverProcess,
    emit: (event) => streams.broadcast(event),
  })
  // A large backup from a slow drive takes as long as it takes.
  const server = createServer({ requestTimeout: 0 }).listen(port, LOOPBACK)
  try {
    await once(server, 'listening')
  } catch (error) {
    await planner.close()
    throw new FaultError('port-unavailable', { port, cause: (error as NodeJS.ErrnoException).code ?? '' })
  }
  const downloads = new BackupDownloads(planner)
  const secret = randomBytes(24).toString('base64url')
  const address = new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${secret}/`)

  async function answer({ stream, id, name, input }: Call): Promise<void> {
    const reply = await planner.call(name, input)
    try {
      streams.send(stream, { type: 'reply', id, reply })
    } catch (error) {
      planner.log(error)
      streams.send(stream, { type: 'reply', id, reply: { ok: false, fault: faultOf(error), revision: reply.revision } })
    }
  }

  async function restore(request: IncomingMessage): Promise<Reply<void>> {
    const name = new URL(request.url!, address).searchParams.get('name') ?? ''
    const reply = await planner.restoreFrom(name, () => request.iterator({ destroyOnReturn: false }))
    // A browser reads no answer until it has sent everything.
    await finished(request.resume())
    return reply
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = admittedPath(request, address)
    if (request.method === 'POST' && path === '/call') {
      const call = parseCall(await readBody(request))
      if (!streams.has(call.stream)) throw new Refusal(409, 'The stream of this call is not open.')
      response.writeHead(204, SAFE_HEADERS).end()
      return answer(call)
    }
    if (request.method === 'POST' && path === '/backup') return sendJson(response, await downloads.prepare())
    if (request.method === 'POST' && path === '/restore') return sendJson(response, await restore(request))
    if (request.method !== 'GET') throw new Refusal(405, 'Only a call or a backup may be posted.')
    if (path === '/events') return streams.open(response, request.headers['sec-fetch-site'] !== undefined)
    if (path.startsWith('/backup/')) return downloads.fetch(path.slice('/backup/'.length), response)
    const file = await readRendererFile(rendererFolder, path)
    if (!file) throw new Refusal(404, 'There is no such file.')
    const body = path === '/' ? file.body.toString().replace('<script', `${BRIDGE_SCRIPT}<script`) : file.body
    response.writeHead(200, file.headers).end(body)
  }

  server.on('request', (request, response) => route(request, response).catch((error) => refuse(response, error)))

  return {
    address: address.href,
    async close() {
      server.close()
      server.closeAllConnections()
      await planner.close()
    },
  }
}

function sendJson(response: ServerResponse, value: unknown): void {
  response.writeHead(200, { ...SAFE_HEADERS, 'Content-Type': 'application/json' }).end(JSON.stringify(value))
}

function parseCall(body: string): Call {
  try {
    return callShape.parse(decode(body))
  } catch {
    throw new Refusal(400, 'The request is not a call.')
  }
}

function refuse(response: ServerResponse, error: unknown): void {
  const { status, message } = error instanceof Refusal ? error : new Refusal(500, 'The request failed.')
  if (response.headersSent) return void response.destroy()
  response.writeHead(status, { ...SAFE_HEADERS, 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' })
  response.end(message)
}
