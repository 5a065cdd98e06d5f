// Has the built desktop host save a backup and restore it, and prints the figures as JSON. Under Electron's double the
// host runs in the caller's process, so this one is its own, and has no page: Playwright's memory would count too.
import assert from 'node:assert/strict'
import { dirname } from 'node:path'
import { CHANNELS } from '../../src-main/hosts/desktop/channels.ts'
import { launchDouble } from '../desktop/double/launch.ts'
import { typedCall } from '../support/typed-call.ts'
import { roundTrip } from './backup-round-trip.ts'
import { ownPeakMegabytes } from './process-memory.ts'

const [dataFile, saved] = process.argv.slice(2)
const { machine, windows, quit } = await launchDouble({ browser: null, folder: dirname(dataFile) }, dataFile)
await machine.shown.promise
const ask = (channel: string, ...values: unknown[]) => windows[0].webContents.invoke(channel, values)
machine.saveAnswers.push(saved)
machine.openAnswers.push(saved)

const figures = await roundTrip(
  typedCall((name, input) => ask(CHANNELS.call, name, input)),
  async () => assert.ok((await ask(CHANNELS.saveBackup, 'saved.db')).ok),
  async () => assert.ok((await ask(CHANNELS.chooseBackup)) && (await ask(CHANNELS.restoreChosen)).ok),
)
console.log(JSON.stringify({ ...figures, host: ownPeakMegabytes(process.pid) }))
await quit()
