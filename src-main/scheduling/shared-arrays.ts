// Machines that are alike share one array in a problem's per-machine lists.

/** Maps a per-machine list, working once for each array that several machines share. */
export function mapShared<From, To>(perMachine: From[], convert: (value: From) => To): To[] {
  const converted = new Map([...new Set(perMachine)].map((value) => [value, convert(value)]))
  return perMachine.map((value) => converted.get(value)!)
}

/** Whether every machine has the same values, be it in one shared array or in copies. */
export function sameOnEveryMachine(perMachine: (Int32Array | Float64Array)[]): boolean {
  return perMachine.every((values) => sameValues(values, perMachine[0]))
}

export function sameValues<Values extends Int32Array | Uint32Array | Float64Array>(
  one: Values,
  other: Values,
): boolean {
  return one === other || one.every((value, index) => value === other[index])
}

/** A per-machine list in which equal arrays are one, which is how the solver knows that machines are alike. */
export function sharingEqual<Values extends Int32Array | Float64Array>(perMachine: Values[]): Values[] {
  const bySum = new Map<number, Values[]>()
  return perMachine.map((values) => {
    let sum = 0
    for (let index = 0; index < values.length; index++) sum += values[index] * (index + 1)
    const candidates = bySum.get(sum) ?? bySum.set(sum, []).get(sum)!
    return candidates.find((other) => sameValues(other, values)) ?? candidates[candidates.push(values) - 1]
  })
}
