import { parentPort } from 'node:worker_threads'
import { FaultError } from '../../messages/fault.ts'
import { FileJobs } from './file-jobs.ts'
import { runJob, type JobReply, type JobRequest } from './file-thread.ts'

const port = parentPort!
const jobs = new FileJobs((progress) => port.postMessage({ progress }))

port.on('message', (request: JobRequest) => {
  let reply: JobReply
  try {
    reply = { value: runJob(jobs, request) }
  } catch (error) {
    reply = error instanceof FaultError ? { fault: error.fault } : { error }
  }
  port.postMessage(reply)
})
port.postMessage('ready')
