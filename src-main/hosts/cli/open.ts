import { InvalidArgumentError, type Command } from 'commander'
import { startBrowserHost } from '../browser/server.ts'
import { dataFilePath } from '../data-file.ts'
import { builtPath } from '../renderer-files.ts'

interface OpenOptions {
  browser?: boolean
  data?: string
  port?: number
  open: boolean
}

export function define(command: Command): void {
  command
    .option('--browser', 'use the web browser instead of the desktop window')
    .option('--data <file>', 'the database to open or create')
    .option('--port <number>', 'the port of the browser host (default: any free one)', parsePort)
    .option('--no-open', 'only print the address of the browser host')
    .action(serve)
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.')
  return Number(text)
}

async function serve({ data, port = 0 }: OpenOptions): Promise<void> {
  const host = await startBrowserHost({ dataFile: dataFilePath(data), port, rendererFolder: builtPath('renderer') })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => host.close().finally(() => process.exit()))
  console.log(host.address)
}
