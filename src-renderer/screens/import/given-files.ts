import { LIMITS, MEGABYTE } from '@domain/limits.ts'
import { sum } from '@domain/sum.ts'
import { fault, type Fault } from '@messages/fault.ts'
import type { RefusedFile, SheetChoices } from '@planner/handlers/import.ts'
import type { Offer } from './offer.ts'
import { t } from './texts.ts'

/** A file of the import. It is read from the disk once, since a browser cannot read it again after it has changed. */
export interface GivenFile {
  name: string
  size: number
  content: Promise<Uint8Array<ArrayBuffer> | Fault>
  /** By sheet. */
  choices: SheetChoices[]
}

/** An offered file takes the place of an earlier one of its name. */
export function withOffer(given: readonly GivenFile[], { content, choices = {} }: Offer): GivenFile[] {
  const offered = typeof content === 'string' ? [new File([content], t('pasted'))] : [content].flat()
  const all = given.filter(({ name }) => offered.every((file) => file.name !== name))
  for (const file of offered.toSorted((a, b) => a.name.localeCompare(b.name))) {
    const name = freeName(file.name, all)
    const isTooLarge = file.size + sum(all, ({ size }) => size) > LIMITS.fileBytes
    const code = file.size > LIMITS.fileBytes ? 'spreadsheet-too-large' : 'files-too-large'
    const read = isTooLarge ? Promise.resolve(fault(code, { limit: LIMITS.fileBytes / MEGABYTE })) : bytesOf(file)
    all.push({ name, size: isTooLarge ? 0 : file.size, content: read, choices: [choices] })
  }
  return all
}

/** One drop may hold namesakes from several folders. */
function freeName(wanted: string, others: readonly GivenFile[]): string {
  let name = wanted
  for (let copy = 2; others.some((other) => other.name === name); copy++) name = `${wanted} (${copy})`
  return name
}

function bytesOf(file: File): GivenFile['content'] {
  return file.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    (error: Error) => fault('spreadsheet-unreadable', { code: error.name }),
  )
}

export async function readFiles(
  given: readonly GivenFile[],
): Promise<{ files: { name: string; bytes: Uint8Array<ArrayBuffer> }[]; unread: RefusedFile[] }> {
  const all = await Promise.all(given.map(async ({ name, content }) => ({ name, read: await content })))
  return {
    files: all.flatMap(({ name, read }) => (read instanceof Uint8Array ? { name, bytes: read } : [])),
    unread: all.flatMap(({ name: file, read: cause }) =>
      cause instanceof Uint8Array ? [] : { file, fault: fault('in-file', { file, cause }) },
    ),
  }
}
