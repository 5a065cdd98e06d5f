import type { Floor } from '@domain/schedule/floor/floor.ts'
import { shortNames } from '@domain/titles/short-names.ts'
import type { TextSpace, Typesetter } from './layout/typesetter.ts'

/** Gives a machine's name as it fits that space, and unlike that of any other of the shop. */
export function machineNamer(
  type: Typesetter,
  floors: readonly Floor[],
  { width, font, lines }: TextSpace,
): (name: string) => string {
  const names = [...new Set(floors.flatMap(({ workload }) => workload.lanes.map(({ machine }) => machine.name)))]
  const short = shortNames(names, (text) => type.wrap(text, width, font).length <= lines)
  return (name) => short[names.indexOf(name)] ?? name
}
