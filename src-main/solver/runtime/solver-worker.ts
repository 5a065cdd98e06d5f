// The entry point of a worker thread.
import { parentPort } from 'node:worker_threads'
import { createAssignmentRunner } from './threads/assignment-runner.ts'

const port = parentPort!
const receive = createAssignmentRunner(
  (report) => port.postMessage(report),
  // Thrown outside the promise, because in Electron an unhandled rejection only warns.
  (error) =>
    setImmediate(() => {
      throw error
    }),
)
port.on('message', receive)
port.postMessage('ready')
