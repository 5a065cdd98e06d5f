import type { Problem } from '../problem.ts'
import type { Decoder } from './decoder.ts'
import { GeneralDecoder } from './general-decoder.ts'
import { isPlain, PlainDecoder } from './plain-decoder.ts'

export function createDecoder(problem: Problem, withMv: boolean): Decoder {
  return isPlain(problem) ? new PlainDecoder(problem, withMv) : new GeneralDecoder(problem, withMv)
}
