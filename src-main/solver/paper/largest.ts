/** Or 0, if none is above that. */
export function largest(values: Int32Array | Float64Array): number {
  let found = 0
  for (const value of values) if (value > found) found = value
  return found
}
