import assert from 'node:assert/strict'
import type { typedCall } from '../support/typed-call.ts'

async function secondsOf(work: () => Promise<unknown>) {
  const startedAt = performance.now()
  await work()
  return (performance.now() - startedAt) / 1000
}

/** After the day's backup: saves one to a file, makes a change, and sees that restoring the file takes it back. */
export async function roundTrip(
  call: ReturnType<typeof typedCall>,
  save: () => Promise<unknown>,
  restore: () => Promise<unknown>,
) {
  const plans = async () => (await call('workspace/read')).state.plans
  await call('backups/list')
  const before = await plans()
  const saving = await secondsOf(save)
  await call('plan/update', { name: 'Changed since' })
  const restoring = await secondsOf(restore)
  assert.deepEqual(await plans(), before)
  return { saving, restoring }
}
