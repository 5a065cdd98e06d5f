import { killRepeatedly } from '../../e2e/support/kills.ts'
import { upTo, type Section } from '../section.ts'

const KILLS = 1000

export const kills: Section = async ({ limit }) => {
  const count = Math.round(limit(KILLS))
  const { fates, backups, damaged } = await killRepeatedly(count)
  const wrong = Object.values(fates).reduce((sum, fate) => sum + fate.wrong, 0)
  return {
    targets: [
      upTo(`of ${count} kills, those that lost a confirmed write or left half of one`, wrong, 0, '', 0),
      upTo(`of the ${backups} backups left, those damaged`, damaged.length, 0, '', 0),
    ],
    tables: [
      {
        title: 'kills: what became of the write in hand',
        rows: [
          ['During', 'Confirmed, and there', 'Not confirmed, all there', 'Not confirmed, absent', 'Lost or half there'],
          ...Object.entries(fates).map(([victim, fate]) => [victim, ...Object.values(fate)]),
        ],
      },
    ],
  }
}
