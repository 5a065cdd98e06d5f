import { afterEach, expect, it, vi } from 'vitest'
import { WorkerGroup } from '../../../../src-main/solver/runtime/threads/worker-group.ts'

afterEach(() => void vi.useRealTimers())

/** A group whose one thread is too busy to hear that it was stopped. */
function stoppedWhileBusy() {
  vi.useFakeTimers()
  const thread = { post: vi.fn(), listen: vi.fn(), discard: vi.fn() }
  const onFindings = vi.fn()
  const group = new WorkerGroup([thread], {}, { onFindings, onThreadDone() {} })
  const settled = []
  for (const name of ['done', 'idle']) group[name].then(() => settled.push(name))
  group.stop()
  return { thread, onFindings, settled, report: thread.listen.mock.calls[0][0].onReport }
}

it('lets a stopped run end without a busy thread, and frees the thread only when it has answered', async () => {
  const { thread, onFindings, settled, report } = stoppedWhileBusy()
  await vi.advanceTimersByTimeAsync(500)
  expect(settled).toEqual(['done'])
  report({ fraction: 1, findings: [{}], finished: true })
  await vi.advanceTimersByTimeAsync(5000)
  expect(settled).toEqual(['done', 'idle'])
  expect(onFindings).not.toHaveBeenCalled()
  expect(thread.discard).not.toHaveBeenCalled()
})

it('gives up a thread that never answers', async () => {
  const { thread, settled } = stoppedWhileBusy()
  await vi.advanceTimersByTimeAsync(5000)
  expect(settled).toEqual(['done', 'idle'])
  expect(thread.discard).toHaveBeenCalledOnce()
})
