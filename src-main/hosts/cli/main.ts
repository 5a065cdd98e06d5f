import { Command, CommanderError } from 'commander'
import manifest from '../../../package.json' with { type: 'json' }
import { FaultError } from '../../messages/fault.ts'

const BAD_INPUT = 2

const MORE_HELP = `
With no command it opens the application: changeover [--browser] [--data FILE] [--port N] [--no-open]
Run "changeover help <command>" for the options of each.`

interface Entry {
  summary: string
  load(): Promise<{ define(command: Command): void }>
}

/** Only the command that was asked for is loaded, so that `solve` waits for neither SQLite nor the workbook reader. */
const COMMANDS: Record<string, Entry> = {
  open: { summary: 'open the application (the default)', load: () => import('./open.ts') },
  solve: { summary: 'solve a numeric instance', load: () => import('./solve.ts') },
  plan: { summary: "schedule a planner's spreadsheets", load: () => import('./plan/plan.ts') },
  study: { summary: "run the paper's experiment", load: () => import('./study.ts') },
}

async function run(words: string[]): Promise<void> {
  const program = new Command('changeover').description(manifest.description).version(manifest.version).exitOverride()
  const [first = '-', second] = words
  const asked = first === 'help' ? second : first.startsWith('-') ? 'open' : first
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    // With no default, a mistyped command is answered with the nearest one.
    const command = program.command(name, { isDefault: name === 'open' && first.startsWith('-') }).description(summary)
    if (name === asked) (await load()).define(command)
  }
  program.addHelpText('after', MORE_HELP)
  await program.parseAsync(words, { from: 'user' })
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
  process.exit()
})

// Not awaited: a command's chunk may import from this module, and would then wait for it for ever.
run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof FaultError) console.error(error.message)
  else if (!(error instanceof CommanderError)) throw error
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT
})
