import type { BrowserContext } from 'playwright-core'

const problems: string[] = []

const staysLocal = ({ protocol, hostname }: URL) => !/^(http|ws)s?:$/.test(protocol) || hostname === '127.0.0.1'

/** Notes what no page may do: throw, log an error, break the content security policy or reach for the network. */
export async function watchForProblems(context: BrowserContext) {
  context.on('weberror', (event) => problems.push(`Uncaught: ${event.error().stack ?? event.error()}`))
  context.on('console', (message) => {
    // Chromium logs each violation of the policy as an error too. A lost connection is the page's to report.
    if (message.type() === 'error' && !message.text().includes('net::ERR_'))
      problems.push(`Logged: ${message.text()} (${message.location().url})`)
  })
  context.on('request', (request) => {
    if (!staysLocal(new URL(request.url()))) problems.push(`Requested: ${request.url()}`)
  })
  await context.addInitScript(() =>
    document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      console.error(`The content security policy's ${violatedDirective} blocked ${blockedURI}`),
    ),
  )
}

/** Hands over the problems so far, for a test that expects some. */
export const takePageProblems = () => problems.splice(0)

export function assertNoPageProblems() {
  const found = takePageProblems()
  if (found.length > 0) throw new Error(`The page had problems:\n${found.join('\n')}`)
}
