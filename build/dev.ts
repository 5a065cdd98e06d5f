// `npm run dev`: the application with hot reloading, on a database of its own.
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { createServer, type InlineConfig, type Plugin } from 'vite'
import config from '../electron.vite.config.ts'
import { startBrowserHost } from '../src-main/hosts/browser/server.ts'
import { electronBinary } from '../src-main/hosts/cli/electron-binary.ts'
import { markStale, ROOT } from './freshness.js'

const dataFile = join(ROOT, '.dev', 'changeover.db')

function inElectron(): void {
  markStale()
  const builder = join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js')
  const words = [builder, 'dev', '--watch', '--', `--data=${dataFile}`]
  spawn(process.execPath, words, { stdio: 'inherit' }).on('exit', (code) => process.exit(code ?? 1))
}

/** Vite serves the renderer, and passes its calls on to the browser host, which runs from its sources. */
async function inBrowser(): Promise<void> {
  const host = new URL(
    (await startBrowserHost({ dataFile, port: 0, rendererFolder: join(ROOT, 'out/renderer') })).address,
  )
  const src = `/@fs/${join(ROOT, 'src-main/hosts/browser/page-bridge.ts').replaceAll('\\', '/').replace(/^\//, '')}`
  const bridge: Plugin = {
    name: 'page-bridge',
    transformIndexHtml: { order: 'pre', handler: () => [{ tag: 'script', attrs: { type: 'module', src } }] },
  }
  const renderer = config.renderer as InlineConfig
  const proxy = { target: host.origin, changeOrigin: true, headers: { origin: host.origin } }
  const server = await createServer({
    ...renderer,
    configFile: false,
    base: host.pathname,
    plugins: [renderer.plugins, bridge],
    server: { host: host.hostname, proxy: { [`^${host.pathname}(call|events)$`]: proxy } },
  })
  await server.listen()
  server.printUrls()
}

if (process.argv.includes('--browser')) await inBrowser()
else if (await electronBinary()) inElectron()
else {
  console.error('Electron’s binary cannot be downloaded, so Changeover is served to the web browser instead.')
  await inBrowser()
}
