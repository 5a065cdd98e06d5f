import { protocol } from 'electron'
import { builtPath, readRendererFile } from '../renderer-files.ts'

const SCHEME = 'app'
const HOST = 'changeover'

/** Under `npm run dev`, Vite's server. A production build ignores the variable. */
const developmentServer = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined

export const HOME = developmentServer ? `${developmentServer}/` : `${SCHEME}://${HOST}/`

/** By prefix, since Node gives every URL of a custom scheme the origin "null". */
export const isOwnPage = (url: string): boolean => url.startsWith(HOME)

/** Must be called before the application is ready. */
export function registerScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true }
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }])
}

export function serveRenderer(): void {
  protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url)
    const file = host === HOST ? await readRendererFile(builtPath('renderer'), pathname) : null
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 })
  })
}
