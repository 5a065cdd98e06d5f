import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { at, draftOf, order, table } from '../../support/shops.ts'

/** LPT gives M1: A (Black, 06:00–10:00), D (White, 10:45–11:45) and M2: B (06:00–09:00), C (09:00–11:00). */
export const twoColours = () =>
  draftOf(
    [
      order('A', 'Black', 240),
      order('B', 'White', 180, { machines: ['M2'] }),
      order('C', 'White', 120, { due: at('11:30'), customer: 'Núñez' }),
      order('D', 'White', 60),
    ],
    { machines: numberedMachines(2), changeovers: [table({ 'Black>White': 45, 'White>Black': 10 })] },
  )
