import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { LIMITS } from '../../domain/limits.ts'

export class Refusal extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

/**
 * The request's path below `address`, whose own path is the launch's secret. The secret is not a cookie because a
 * browser sends cookies to every port of a host, and so to any other local server.
 */
export function admittedPath({ headers, url = '' }: IncomingMessage, address: URL): string {
  // Another Host means that a web page has pointed a name of its own at this computer.
  if (headers.host !== address.host) throw new Refusal(403, 'Changeover answers only at the address it printed.')
  if (headers.origin !== undefined && headers.origin !== address.origin)
    throw new Refusal(403, 'Changeover answers only its own pages.')
  const secret = Buffer.from(address.pathname)
  const given = Buffer.from(url).subarray(0, secret.length)
  if (given.length !== secret.length || !timingSafeEqual(given, secret))
    throw new Refusal(
      403,
      'The address of Changeover changes at each start. Open the one it printed last.\n' +
        'La dirección de Changeover cambia en cada inicio. Abra la última que haya mostrado.',
    )
  return url.slice(secret.length - 1).split('?')[0]
}

export async function readBody(request: IncomingMessage): Promise<string> {
  const tooLarge = new Refusal(413, `A request may hold ${LIMITS.requestBytes} bytes at most.`)
  if (request.headers['content-type'] !== 'application/json') throw new Refusal(415, 'A request must be JSON.')
  if (Number(request.headers['content-length']) > LIMITS.requestBytes) throw tooLarge
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length
    if (size > LIMITS.requestBytes) throw tooLarge
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}
