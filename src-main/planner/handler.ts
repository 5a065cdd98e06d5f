import type { z } from 'zod'

/** One use case: the shape its request must have, and what it does. */
export interface Handler<Input = unknown, Output = unknown> {
  input: z.ZodType<Input>
  run(input: Input): Output | Promise<Output>
}

export function handler<Input, Output>(
  input: z.ZodType<Input>,
  run: (input: Input) => Output | Promise<Output>,
): Handler<Input, Output> {
  return { input, run }
}
