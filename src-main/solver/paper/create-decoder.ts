import type { Problem } from '../../scheduling/problem.ts'
import type { Decoder } from './decoder.ts'
import { GeneralDecoder } from './general-decoder.ts'
import { isPlain, PlainDecoder } from './plain-decoder.ts'
import { MOST_JOBS_FOR_PLAIN_MV } from './plain-mv.ts'

export function createDecoder(problem: Problem, withMv: boolean): Decoder {
  const fast = isPlain(problem) && (!withMv || problem.jobCount <= MOST_JOBS_FOR_PLAIN_MV)
  return fast ? new PlainDecoder(problem, withMv) : new GeneralDecoder(problem, withMv)
}
