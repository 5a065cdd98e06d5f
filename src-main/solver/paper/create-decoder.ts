import { hasMatrices } from '../../scheduling/matrices.ts'
import type { Problem } from '../../scheduling/problem.ts'
import type { Decoder } from './decoder.ts'
import { GeneralDecoder } from './general-decoder.ts'
import { isPlain, PlainDecoder } from './plain-decoder.ts'
import { MOST_JOBS_FOR_PLAIN_MV } from './plain-mv.ts'
import { SideDecoder } from './side/side-decoder.ts'

export function createDecoder(problem: Problem, withMv: boolean): Decoder {
  if (problem.side) return new SideDecoder(problem, withMv)
  const isFast = hasMatrices(problem) && isPlain(problem) && (!withMv || problem.jobCount <= MOST_JOBS_FOR_PLAIN_MV)
  return isFast ? new PlainDecoder(problem, withMv) : new GeneralDecoder(problem, withMv)
}
