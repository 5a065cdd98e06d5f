import { expect, it } from 'vitest'
import { killRepeatedly } from './support/kills.ts'

const KILLS = 50

it(`keeps every confirmed write, and no part of another, through ${KILLS} kills`, { timeout: 600_000 }, async () => {
  const { fates, backups, damaged } = await killRepeatedly(KILLS)
  console.info('The write in hand at each kill:', fates)
  for (const [victim, { storedUnconfirmed, absent, wrong }] of Object.entries(fates)) {
    expect(wrong, `kills that spoilt the ${victim}`).toBe(0)
    expect(storedUnconfirmed + absent, `kills that interrupted the ${victim}`).toBeGreaterThan(0)
  }
  expect(backups).toBeGreaterThan(1)
  expect(damaged).toEqual([])
})
