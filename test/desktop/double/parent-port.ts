// Loaded first in the child, to make a child of Node look like a utility process.
import { EventEmitter } from 'node:events'

const send = process.send!.bind(process)
const { on } = process
const parentPort = Object.assign(new EventEmitter(), {
  postMessage: (message: unknown) => void send(message, () => {}),
}) satisfies Pick<Electron.ParentPort, 'postMessage'>

process.on('message', (data) => parentPort.emit('message', { data, ports: [] } satisfies Electron.MessageEvent))
process.on('disconnect', () => process.exit())
Object.assign(process, {
  parentPort,
  // Node's own channel does not exist there.
  send: undefined,
  on: (event: string, listener: () => void) =>
    event === 'message' || event === 'disconnect' ? process : on.call(process, event, listener),
})
