import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'
import { temporaryFolder } from './temporary-folder.ts'

/** The environment of a computer with no Electron, whose download is a local server that answers as told. */
export async function withoutElectron(answer: RequestListener = (_request, response) => response.writeHead(403).end()) {
  const server = createServer(answer).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const mirror = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  return {
    ELECTRON_MIRROR: mirror,
    npm_config_electron_mirror: mirror,
    ELECTRON_OVERRIDE_DIST_PATH: temporaryFolder(),
    electron_config_cache: temporaryFolder(),
    no_proxy: '127.0.0.1',
  }
}
