import { hasMatrices } from '../../scheduling/matrices.ts'
import type { Problem } from '../../scheduling/problem.ts'
import type { Decoder } from './decoder.ts'
import { GeneralDecoder } from './general/general-decoder.ts'
import { PackedDecoder } from './packed/packed-decoder.ts'
import { PackedShop } from './packed/packed-shop.ts'
import { isPlain, PlainDecoder } from './plain/plain-decoder.ts'
import { MOST_JOBS_FOR_PLAIN_MV } from './plain/plain-mv.ts'
import { QuickSideDecoder } from './side/quick/quick-side-decoder.ts'
import { SideDecoder } from './side/side-decoder.ts'

/** The decoder that is fastest over many lists. */
export function createDecoder(problem: Problem, withMv: boolean): Decoder {
  if (problem.side) return new QuickSideDecoder(problem, withMv)
  const plain = plainDecoder(problem, withMv)
  if (plain) return plain
  const packed = PackedShop.of(problem)
  return packed ? new PackedDecoder(packed, withMv) : new GeneralDecoder(problem, withMv)
}

/** For a list or two, which would not repay the others' tables. */
export function createOneOffDecoder(problem: Problem): Decoder {
  if (problem.side) return new SideDecoder(problem, false)
  return plainDecoder(problem, false) ?? new GeneralDecoder(problem, false)
}

function plainDecoder(problem: Problem, withMv: boolean): Decoder | null {
  const fits = hasMatrices(problem) && isPlain(problem) && (!withMv || problem.jobCount <= MOST_JOBS_FOR_PLAIN_MV)
  return fits ? new PlainDecoder(problem, withMv) : null
}
