import { Worker } from 'node:worker_threads'
import { FaultError, type Fault } from '../../messages/fault.ts'
import { entryPoint } from '../../solver/runtime/entry-points.ts'
import type { ImportProgress } from '../events.ts'
import type { FileJobs } from './file-jobs.ts'

const MEMORY_MB = 3072

export interface JobRequest {
  job: keyof FileJobs
  args: unknown[]
}

export type JobReply = { value: unknown } | { fault: Fault } | { error: unknown }

export function runJob(jobs: FileJobs, { job, args }: JobRequest): unknown {
  return (jobs[job] as (...args: unknown[]) => unknown)(...args)
}

/**
 * Runs file jobs in turn on one long-lived worker thread. Under Electron the planner is in the main process, where
 * a second spent on a workbook would freeze the window. Where no thread will start, the calling one does the work.
 */
export class FileThread {
  private runner: Promise<Worker | FileJobs> | null = null
  private readonly waiting: { request: JobRequest; settle(reply: JobReply): void }[] = []
  private readonly script: string
  private readonly onProgress: (progress: ImportProgress) => void

  constructor(onProgress: (progress: ImportProgress) => void, script = entryPoint('file-worker', import.meta.url)) {
    this.onProgress = onProgress
    this.script = script
  }

  async run<Job extends keyof FileJobs>(
    job: Job,
    ...args: Parameters<FileJobs[Job]>
  ): Promise<ReturnType<FileJobs[Job]>> {
    const request = { job, args }
    const runner = await (this.runner ??= this.start())
    if (!(runner instanceof Worker)) return runJob(runner, request) as ReturnType<FileJobs[Job]>
    const reply = await new Promise<JobReply>((settle) => {
      this.waiting.push({ request, settle })
      runner.ref()
      runner.postMessage(request)
    })
    if ('value' in reply) return reply.value as ReturnType<FileJobs[Job]>
    throw 'fault' in reply ? FaultError.of(reply.fault) : reply.error
  }

  /** Starts the thread ahead of its first job. */
  prepare(): void {
    this.runner ??= this.start()
  }

  /** Forgets an open file. If it is still being parsed, which can be long, the thread is ended. */
  async abandon(key: string): Promise<void> {
    if (this.waiting.some(({ request }) => request.job === 'open' && request.args[0] === key)) await this.close()
    else if (this.runner) await this.run('close', key)
  }

  async close(): Promise<void> {
    const runner = await this.runner
    if (runner instanceof Worker) await runner.terminate()
  }

  private start(): Promise<Worker | FileJobs> {
    return new Promise<Worker>((resolve, reject) => {
      const worker = new Worker(this.script, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB } })
      worker.on('error', reject)
      worker.once('message', () => {
        worker.on('message', (reply: JobReply | { progress: ImportProgress }) => {
          if ('progress' in reply) return this.onProgress(reply.progress)
          this.waiting.shift()?.settle(reply)
          if (this.waiting.length === 0) worker.unref()
        })
        worker.on('exit', () => {
          this.runner = null
          for (const { settle } of this.waiting.splice(0)) settle({ fault: { code: 'reader-stopped', params: {} } })
        })
        worker.unref()
        resolve(worker)
      })
    }).catch(async () => new (await import('./file-jobs.ts')).FileJobs(this.onProgress))
  }
}
