import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A place under out/. The bundler puts this module in out/main or in a folder of chunks below it. */
export function builtPath(path: string): string {
  const folder = fileURLToPath(new URL('.', import.meta.url))
  return join(folder.slice(0, folder.lastIndexOf(`${sep}main${sep}`)), path)
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The grid and the charts write style elements and attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

export const SAFE_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
}

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
}

/** The bundler names files with these characters only, so nothing that could leave the folder needs decoding. */
const BUILT_NAME = /^[\w-][\w.-]*$/

export interface RendererFile {
  headers: Record<string, string>
  body: Buffer<ArrayBuffer>
}

/** The file at a URL's path inside `folder`, or null if there is none or the path leads anywhere else. */
export async function readRendererFile(folder: string, urlPath: string): Promise<RendererFile | null> {
  const names = urlPath === '/' ? ['index.html'] : urlPath.slice(1).split('/')
  const mediaType = MEDIA_TYPES[extname(names.at(-1)!)]
  if (!mediaType || !names.every((name) => BUILT_NAME.test(name))) return null
  const body = await readFile(join(folder, ...names)).catch(() => null)
  return body && { headers: { ...SAFE_HEADERS, 'Content-Type': mediaType }, body }
}
