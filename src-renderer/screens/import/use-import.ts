import type { Instant } from '@domain/calendar/time.ts'
import { newKey } from '@domain/shop/row.ts'
import { FaultError, type Fault } from '@messages/fault.ts'
import type { InputOf, OutputOf } from '@planner/api.ts'
import type { Expected, ImportMode, RefusedFile, SheetChoices } from '@planner/handlers/import.ts'
import { computed, onUnmounted, shallowRef, watch, type Ref, type ShallowRef } from 'vue'
import { bridge } from '../../app/bridge.ts'
import { call } from '../../app/call.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { readFiles, withOffer, type GivenFile } from './given-files.ts'
import { offer, type Offer } from './offer.ts'
import { t } from './texts.ts'

/** `key` changes with the files. */
export type Preview = OutputOf<'import/preview'> & { key: string }

export interface Importing {
  /** The file's, or how many there are. */
  name: Readonly<Ref<string>>
  /** Null while there is no sheet to show. */
  preview: ShallowRef<Preview | null>
  /** Why the files could not be read or imported. */
  failure: ShallowRef<Fault | null>
  refused: ShallowRef<RefusedFile[]>
  /** Another start for the plan, if one is chosen. */
  start: ShallowRef<Instant | undefined>
  isBusy: ShallowRef<boolean>
  /** How much of the files has been read, where the reader can tell. */
  share: Readonly<Ref<number | undefined>>
  choose(sheet: number, changes: SheetChoices): void
  setMode(mode: ImportMode): void
  setStart(start: Instant | undefined): void
  remove(file: string): void
  /** True once it is stored. */
  apply(): Promise<boolean>
}

type Opened = OutputOf<'import/open'>

const progress = shallowRef({ import: '', share: 0 })
bridge.onEvent((event) => event.type === 'import-progress' && (progress.value = event.progress))

/** Follows the offered files from their opening to their import. Only the answer to the latest request is shown. */
export function useImport(): Importing {
  const given = shallowRef<GivenFile[]>([])
  const preview = shallowRef<Preview | null>(null)
  const failure = shallowRef<Fault | null>(null)
  const refused = shallowRef<RefusedFile[]>([])
  const start = shallowRef<Instant>()
  const isBusy = shallowRef(false)
  const key = shallowRef('')
  let opening: Promise<Opened>
  let expected: Expected | undefined
  let mode: ImportMode | null = null
  /** It is the shop's, so one answer is for all the sheets. */
  let priorityMeans: SheetChoices['priorityMeans']
  let latest = 0

  async function attempt(work: (isLatest: () => boolean) => Promise<void>): Promise<boolean> {
    const turn = ++latest
    isBusy.value = true
    failure.value = null
    try {
      await work(() => turn === latest)
      return true
    } catch (error) {
      if (!(error instanceof FaultError)) throw error
      if (turn === latest) failure.value = error.fault
      return false
    } finally {
      if (turn === latest) isBusy.value = false
    }
  }

  /** Where a sheet's choices are kept, which is with its file, so that they outlast the coming and going of others. */
  function choicesAt(files: string[], sheet: number): [SheetChoices[], number] {
    return [given.value.find(({ name }) => name === files[sheet])?.choices ?? [], sheet - files.indexOf(files[sheet])]
  }

  function requestOf({ files }: Opened): InputOf<'import/preview'> {
    const choices = files
      .map((_, sheet) => choicesAt(files, sheet))
      .map(([all, index]) => ({ ...all[index], priorityMeans }))
    return { import: key.value, mode, choices, start: start.value }
  }

  async function refresh(isLatest: () => boolean): Promise<void> {
    const opened = await opening
    const next = isLatest() && opened.files.length > 0 ? await call('import/preview', requestOf(opened)) : null
    if (!isLatest()) return
    // A start that is no longer on show must not be stored.
    if (next && !next.startOffer && start.value !== undefined) {
      start.value = undefined
      return refresh(isLatest)
    }
    preview.value = next && { ...next, key: key.value }
    refused.value = opened.refused
  }

  async function release(): Promise<void> {
    const closing = key.value
    latest++
    key.value = ''
    if (closing) await call('import/close', { import: closing }).catch(() => {})
  }

  function reopen(all: GivenFile[]): void {
    const released = release()
    const own = (key.value = newKey())
    given.value = all
    opening = Promise.all([readFiles(all), released]).then(async ([{ files, unread }]) => {
      if (files.length === 0 || key.value !== own) return { files: [], refused: unread }
      try {
        const opened = await call('import/open', { import: own, files, expected })
        return { files: opened.files, refused: [...opened.refused, ...unread] }
      } catch (error) {
        if (!(error instanceof FaultError)) throw error
        return { files: [], refused: [{ file: files[0].name, fault: error.fault }, ...unread] }
      }
    })
    void attempt(refresh)
  }

  function add(offered: Offer): void {
    // Files of which nothing could be read are not carried into the next try.
    const isFresh = !preview.value && !isBusy.value
    if (isFresh) [expected, mode, priorityMeans, refused.value] = [offered.expected, null, undefined, []]
    reopen(withOffer(isFresh ? [] : given.value, offered))
  }

  watch(offer, (offered) => offered && add(offered), { immediate: true })
  // A preview is of the open plan, and the dialog offers to open another.
  const workspace = useWorkspace()
  watch(
    () => workspace.plan.key,
    () => preview.value && void attempt(refresh),
  )
  onUnmounted(release)

  return {
    ...{ preview, failure, refused, start, isBusy },
    name: computed(() => (given.value.length === 1 ? given.value[0].name : t('files', { count: given.value.length }))),
    share: computed(() => (progress.value.import === key.value ? progress.value.share : undefined)),
    choose(sheet, changes) {
      const [all, index] = choicesAt(preview.value!.files, sheet)
      // Other content or other headers make the columns mean something else.
      const kept = changes.content ? {} : changes.headerRow === undefined ? all[index] : { ...all[index], fields: {} }
      priorityMeans = changes.priorityMeans ?? priorityMeans
      all[index] = { ...kept, ...changes }
      void attempt(refresh)
    },
    setMode(chosen) {
      mode = chosen
      void attempt(refresh)
    },
    setStart(chosen) {
      start.value = chosen
      void attempt(refresh)
    },
    remove: (file) => reopen(given.value.filter(({ name }) => name !== file)),
    apply: () => attempt(async () => call('import/apply', requestOf(await opening))),
  }
}
