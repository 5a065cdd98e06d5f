/** A number, or a word or part of a long one, with the spaces and signs after it. */
const PIECES = /(?:\p{N}{1,8}|[\p{L}\p{M}]{1,12}|[^])[\s\p{P}]{0,3}/gu
const ELLIPSIS = '…'

/**
 * The names, each as it is if it `fits`. Of one that does not, what tells it from the others stays, wherever in the name
 * that is: "Filling line…number 2". No two that are shortened come out alike, even to one who ignores case.
 */
export function shortNames(names: readonly string[], fits: (text: string) => boolean): string[] {
  const isWhole = names.map((name) => fits(name))
  if (!isWhole.includes(false)) return [...names]
  const pieces = names.map((name): string[] => name.match(PIECES) ?? [])
  const keys = pieces.map((own) => own.map((piece) => piece.trim().toLowerCase()))
  const taken = new Set(names.filter((_, index) => isWhole[index]).map((name) => name.toLowerCase()))

  return names.map((name, index) => {
    if (isWhole[index]) return name
    const forks = keys.map((other) => keys[index].findIndex((key, at) => key !== other[at])).filter((at) => at >= 0)
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? '' : ` (${copy})`
      const short = shortened(pieces[index], forks, (text) => fits(text + suffix)) + suffix
      if (taken.has(short.toLowerCase())) continue
      taken.add(short.toLowerCase())
      return short
    }
  })
}

/** `forks` are the places where another name first differs from this one. */
function shortened(pieces: readonly string[], forks: readonly number[], fits: (text: string) => boolean): string {
  const kept = new Set<number>()
  const written = (): string =>
    pieces
      .map((piece, at) => (kept.has(at) ? piece : ELLIPSIS))
      .join('')
      .replace(/[\s,;:(_/-]*…+/g, ELLIPSIS)
  const keep = (at: number): boolean => {
    kept.add(at)
    return fits(written()) || !kept.delete(at)
  }
  // The last fork parts it from the name most like it.
  const [last = 0, ...earlier] = [...new Set(forks)].sort((a, b) => b - a)
  for (const at of [last, 0, ...earlier, Math.max(0, last - 1)]) if (!kept.has(at)) keep(at)
  for (const at of pieces.keys()) if (!kept.has(at) && !keep(at)) break
  return written()
}
