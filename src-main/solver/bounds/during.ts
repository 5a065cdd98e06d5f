/** Runs a stage that has nothing to tell until it ends. */
export function* during<Result>(stage: Generator<void, Result>, bound: number): Generator<number, Result> {
  for (let step = stage.next(); ; step = stage.next()) {
    if (step.done) return step.value
    yield bound
  }
}
